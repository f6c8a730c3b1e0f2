import "../ui/tabs.css";
import { Tabs as Primitive } from "radix-ui";
import { type MouseEvent, type ReactNode, Suspense, lazy } from "react";
import { type Lab, useLab } from "../state/store.ts";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";
import { TABS, type Tab } from "./registry.ts";
import { TabButton } from "../ui/TabButton.tsx";

const SelectedMode = lazy(async () => ({ default: (await import("../features/check/SelectedMode.tsx")).SelectedMode }));

function Selection(): ReactNode {
  const id = useLab((lab: Lab) => lab.selectedMode);
  if (id === undefined) return null;
  return (
    <ErrorBoundary name="The check" dismiss={() => useLab.getState().setSelectedMode(undefined)}>
      <Suspense>
        <SelectedMode id={id} />
      </Suspense>
    </ErrorBoundary>
  );
}

/** Of the screen's height: the least that is left below the tabs once one is tapped. */
const LEAST_SHOWN = 0.25;

/** Where the page scrolls, as on a phone, a tab could otherwise open out of sight. */
function reveal({ currentTarget }: MouseEvent<HTMLElement>): void {
  const hidden = currentTarget.getBoundingClientRect().bottom - (1 - LEAST_SHOWN) * innerHeight;
  if (hidden > 0) scrollBy(0, hidden);
}

export function Tabs(): ReactNode {
  const wanted = useLab((lab: Lab) => lab.view.tab);
  const setView = useLab((lab: Lab) => lab.setView);
  const open = TABS.find((tab: Tab): boolean => tab.id === wanted) ?? TABS[0];
  return (
    <Primitive.Root className="tabs" value={open.id} onValueChange={(tab: string) => setView({ tab })}>
      <div className="tab-bar">
        <Primitive.List className="tab-list" aria-label="Results" onClick={reveal}>
          {TABS.map(({ id, label }: Tab) => (
            <TabButton key={id} value={id}>
              {label}
            </TabButton>
          ))}
        </Primitive.List>
        <Selection />
      </div>
      <Primitive.Content key={open.id} className="tab-panel" value={open.id}>
        <ErrorBoundary name={`The ${open.label} tab`}>
          <Suspense fallback={<p className="tab-waiting tab-loading">Loading…</p>}>
            <open.Panel />
          </Suspense>
        </ErrorBoundary>
      </Primitive.Content>
    </Primitive.Root>
  );
}
