import { type CSSProperties, type ReactNode, useState } from "react";
import { type Lab, useLab } from "../state/store.ts";
import { TABS, type Tab } from "./registry.ts";
import { Divider } from "./Divider.tsx";

/** The lower pane's usual share of the height, in per cent. Both leave the two plots whole at 1280×720. */
const SHARES = { table: 33, plots: 45 };

/** The grid of the page. Tabs with plots and tabs without each remember their height. */
export function Panes({ children }: { children: ReactNode }): ReactNode {
  const kind = useLab(({ view }: Lab) => (TABS.find((tab: Tab) => tab.id === view.tab)?.hasPlots ? "plots" : "table"));
  const [shares, setShares] = useState(SHARES);
  return (
    <main className="workspace" data-lower={kind} style={{ "--lower": `${shares[kind]}%` } as CSSProperties}>
      {children}
      <Divider
        share={shares[kind]}
        resize={(share: number | undefined) => setShares({ ...shares, [kind]: share ?? SHARES[kind] })}
      />
    </main>
  );
}
