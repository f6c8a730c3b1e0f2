import "../../ui/cards.css";
import { DropdownMenu } from "radix-ui";
import { type KeyboardEvent, type ReactNode, Suspense, lazy, useRef, useState } from "react";
import type { Preset } from "../../../scene/presets.ts";
import { useBackCloses } from "../../ui/back.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { useNarrow } from "../../ui/useNarrow.ts";
import { choosePreset } from "./choose.ts";
import { presetsMatching } from "./search.ts";

const Thumbnail = lazy(() => import("../../plots/potential/Thumbnail.tsx"));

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

function Shelves({ current, close }: { current: Preset | undefined; close: () => void }): ReactNode {
  const [query, setQuery] = useState("");
  const search = useRef<HTMLInputElement>(null);
  const found = presetsMatching(query);
  const groups = [...new Set(found.map(({ group }) => group))];

  /** A letter typed anywhere in the gallery goes to the search. */
  function redirect(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || !/^(?:\S|Backspace)$/u.test(event.key)) return;
    search.current?.focus();
    event.stopPropagation();
  }

  function onSearchKey(event: KeyboardEvent<HTMLInputElement>): void {
    event.stopPropagation();
    if (event.key === "ArrowDown" || event.key === "Tab") {
      event.preventDefault();
      event.currentTarget.parentElement?.querySelector<HTMLElement>(".gallery-card")?.focus();
    } else if (event.key === "Enter" && query.trim() !== "" && found.length > 0) {
      event.preventDefault();
      choosePreset(found[0].id);
      close();
    }
  }

  return (
    <DropdownMenu.Content
      className="popup menu gallery"
      // A menu may hold no text field, so the menu proper is within.
      role="dialog"
      aria-orientation={undefined}
      tabIndex={0}
      align="start"
      sideOffset={6}
      collisionPadding={8}
      onKeyDownCapture={redirect}
    >
      <input
        ref={search}
        className="input gallery-search"
        type="search"
        aria-label="Search the gallery"
        placeholder="Search: wormhole, star, echoes…"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={onSearchKey}
      />
      <ErrorBoundary name="The gallery">
        {found.length === 0 ? (
          <p className="gallery-empty muted" role="status">
            Nothing here matches. To type a metric of your own, choose Spacetime under Background.
          </p>
        ) : (
          <div className="gallery-groups" role="menu" aria-label="Presets">
            {groups.map((group) => (
              <DropdownMenu.Group key={group} className="gallery-group" aria-label={group}>
                <DropdownMenu.Label className="gallery-heading eyebrow">{group}</DropdownMenu.Label>
                {found
                  .filter((preset) => preset.group === group)
                  .map((preset) => (
                    <Card key={preset.id} preset={preset} current={preset === current} />
                  ))}
              </DropdownMenu.Group>
            ))}
          </div>
        )}
      </ErrorBoundary>
    </DropdownMenu.Content>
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
      {open && (
        <DropdownMenu.Portal>
          <div>
            <Shelves current={current} close={() => setOpen(false)} />
          </div>
        </DropdownMenu.Portal>
      )}
    </DropdownMenu.Root>
  );
}
