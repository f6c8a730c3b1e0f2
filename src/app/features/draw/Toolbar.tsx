import "./draw.css";
import { Toolbar as Bar } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { type Lab, useLab } from "../../state/store.ts";
import { Icon, Glyph } from "../../ui/Icon.tsx";
import type { Tool } from "../../state/selection.ts";
import { selectedCurve } from "./points.ts";
import { TOOL_GROUPS, TOOLS, isUsable, type ToolEntry } from "../../state/tools.ts";
import { useNarrow } from "../../ui/useNarrow.ts";

function ToolButton({ entry: { tool, name, key: shortcut, hint, icon } }: { entry: ToolEntry }): ReactNode {
  const active = useLab((lab: Lab) => lab.tool === tool);
  const usable = useLab((lab: Lab) => isUsable(tool, lab));
  return (
    <Bar.Button
      className="tool"
      aria-label={`${name} tool`}
      aria-pressed={active}
      aria-keyshortcuts={shortcut}
      title={`${name} (${shortcut})\n${usable ? hint : "A flat background has nothing to cut."}`}
      disabled={!usable}
      onClick={() => useLab.getState().setTool(tool)}
    >
      <Glyph path={icon} />
    </Bar.Button>
  );
}

/** A row under the plot's heading. If narrow or presented, it waits behind a button, and then covers the heading. */
export function Toolbar(): ReactNode {
  const drawing = useLab((lab: Lab) => lab.tool !== "move");
  const narrow = useNarrow();
  const presenting = useLab(({ flags }: Lab) => flags.embed || flags.projector);
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const bar = useRef<HTMLDivElement>(null);
  if (drawing && !open) setOpen(true);
  function show(tool: Tool): void {
    flushSync((): void => {
      useLab.getState().setTool(tool);
      setOpen(tool !== "move");
    });
    // The button that was pressed is now hidden, and the keyboard's place would go with it.
    const next = tool === "move" ? opener.current : bar.current?.querySelector<HTMLElement>("[aria-pressed=true]");
    next?.focus({ preventScroll: true });
  }
  return (
    <>
      <div className="plot-buttons tools-opener">
        <button ref={opener} type="button" aria-expanded={open} onClick={() => show("freehand")}>
          Draw
        </button>
      </div>
      <Bar.Root
        ref={bar}
        className="tools"
        aria-label="Drawing tools"
        data-open={open}
        data-folded={narrow || presenting}
      >
        {TOOL_GROUPS.map((group: ToolEntry[]) => (
          <div key={group[0].tool} className="tool-group">
            {group.map((entry: ToolEntry) => (
              <ToolButton key={entry.tool} entry={entry} />
            ))}
          </div>
        ))}
        <Bar.Button className="tool tools-closer" aria-label="Put the tools away" onClick={() => show("move")}>
          <Icon name="check" />
        </Bar.Button>
      </Bar.Root>
    </>
  );
}

/** The line under the plot that says what a press will do; undefined when there is nothing to add to the legend. */
export function hintOf(lab: Lab): string | undefined {
  if (lab.toolNotice !== undefined) return lab.toolNotice;
  if (lab.tool !== "move") return TOOLS.find(({ tool }: ToolEntry) => tool === lab.tool)?.hint;
  return selectedCurve(lab) && "Drag a point, or the line to add one. Double-click deletes.";
}
