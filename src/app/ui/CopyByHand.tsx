import "./by-hand.css";
import { Popover } from "radix-ui";
import type { ReactNode, RefObject } from "react";
import { selectedWhole } from "./clipboard.ts";

interface Props {
  /** What the clipboard refused. Nothing is shown without it. */
  text: string | undefined;
  label: string;
  note?: string;
  /** The child: a button, which gets the focus back. */
  opener: RefObject<HTMLElement | null>;
  children: ReactNode;
  close: () => void;
}

/** Offers a text, selected, below the button that could not copy it. */
export function CopyByHand({ text, label, note, opener, children, close }: Props): ReactNode {
  return (
    <Popover.Root open={text !== undefined} onOpenChange={close}>
      <Popover.Anchor asChild>{children}</Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          className="popup by-hand"
          aria-label="Copy by hand"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          onEscapeKeyDown={() => opener.current?.focus()}
        >
          <p role="alert">The browser blocked the clipboard. Copy this by hand. {note}</p>
          <textarea className="input" aria-label={label} readOnly value={text} {...selectedWhole} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
