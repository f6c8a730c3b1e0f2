import "../../ui/cards.css";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, Suspense, lazy, useState } from "react";
import { PRESETS, type Preset } from "../../../scene/presets.ts";
import { useBackCloses } from "../../ui/back.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { useNarrow } from "../../ui/useNarrow.ts";
import { choosePreset } from "./choose.ts";

const Thumbnail = lazy(() => import("../../plots/Thumbnail.tsx"));

const GROUPS = [...new Set(PRESETS.map(({ group }: Preset): string => group))];

function Card({ preset, current }: { preset: Preset; current: boolean }): ReactNode {
  const { id, title, description, credit, scene } = preset;
  return (
    <DropdownMenu.Item
      className="gallery-card"
      textValue={title}
      aria-label={title}
      aria-describedby={`preset-${id}`}
      aria-current={current}
      onSelect={() => choosePreset(id)}
    >
      <div className="thumbnail" aria-hidden="true">
        <Suspense>
          <Thumbnail scene={scene} />
        </Suspense>
      </div>
      <strong>{title}</strong>
      <p id={`preset-${id}`}>
        {description} {credit && <cite>{credit}</cite>}
      </p>
    </DropdownMenu.Item>
  );
}

/** The presets, by group. Its child is the button that opens it. */
export function Gallery({ current, children }: { current: Preset | undefined; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const narrow = useNarrow();
  useBackCloses(open && narrow, (): void => setOpen(false));
  return (
    <DropdownMenu.Root modal={false} open={open} onOpenChange={setOpen}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu gallery"
          tabIndex={0}
          align="start"
          sideOffset={6}
          collisionPadding={8}
        >
          <ErrorBoundary name="The gallery">
            {GROUPS.map((group: string) => (
              <DropdownMenu.Group key={group} className="gallery-group" aria-label={group}>
                <DropdownMenu.Label className="gallery-heading">{group}</DropdownMenu.Label>
                {PRESETS.filter((preset: Preset): boolean => preset.group === group).map((preset: Preset) => (
                  <Card key={preset.id} preset={preset} current={preset === current} />
                ))}
              </DropdownMenu.Group>
            ))}
          </ErrorBoundary>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
