import { Popover } from "radix-ui";
import { type ReactNode, useEffect, useMemo } from "react";
import { readTheme } from "../../ui/theme.ts";
import { Meaning, Name } from "./Definition.tsx";
import { GLOSSARY } from "../../ui/glossary.ts";
import { TIP_ID, type Tip, closeTip } from "./tips.ts";

function prevent(event: Event): void {
  event.preventDefault();
}

export function TermTip({ tip: { id, anchor, hovered } }: { tip: Tip }): ReactNode {
  const virtualRef = useMemo(() => ({ current: anchor }), [anchor]);
  useEffect((): (() => void) => {
    anchor.setAttribute("aria-describedby", TIP_ID);
    return (): void => anchor.removeAttribute("aria-describedby");
  }, [anchor]);
  return (
    <Popover.Root open onOpenChange={closeTip}>
      <Popover.Anchor virtualRef={virtualRef} />
      <Popover.Portal>
        <Popover.Content
          id={TIP_ID}
          role="tooltip"
          className="popup term-tip"
          data-hovered={hovered}
          style={{ fontSize: `${0.9 * readTheme().scale}rem` }}
          side="top"
          sideOffset={6}
          collisionPadding={8}
          hideWhenDetached
          onOpenAutoFocus={prevent}
          onCloseAutoFocus={prevent}
          onInteractOutside={prevent}
        >
          <Name entry={GLOSSARY[id]} />
          <Meaning entry={GLOSSARY[id]} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
