import "./modal.css";
import { Dialog } from "radix-ui";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { useBackCloses } from "./back.ts";
import { Icon } from "./Icon.tsx";

interface Props {
  title: ReactNode;
  className?: string;
  /** The id of the text that a screen reader reads after the title. */
  describedBy?: string;
  /** A stray click must not throw away what was typed. */
  holdsTyping?: boolean;
  close: () => void;
  children: ReactNode;
}

/** Undo and the tools' keys would otherwise edit the scene behind. */
function keepKeyFromScene(event: KeyboardEvent): void {
  event.stopPropagation();
}

/** A dialog over the page. It gives the focus back to whatever had it. */
export function Modal({ title, className = "", describedBy, holdsTyping = false, close, children }: Props): ReactNode {
  const [opener] = useState(document.activeElement);
  useBackCloses(true, close);
  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="modal-overlay">
          <Dialog.Content
            className={`modal ${className}`}
            aria-describedby={describedBy}
            onKeyDown={keepKeyFromScene}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            onInteractOutside={(event: Event) => holdsTyping && event.preventDefault()}
          >
            <Dialog.Title>{title}</Dialog.Title>
            {children}
            <Dialog.Close className="button quiet modal-close" aria-label="Close">
              <Icon name="close" />
            </Dialog.Close>
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
