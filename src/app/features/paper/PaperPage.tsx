/** The page that lies over the scene. The article itself is loaded on demand. */
import "./page.css";
import { Dialog } from "radix-ui";
import { type KeyboardEvent, type ReactNode, Suspense, type SyntheticEvent, lazy, useRef } from "react";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { usePaperShown } from "../../state/dialogs.ts";

const Article = lazy(async () => ({ default: (await import("./Article.tsx")).Article }));

/** Undo, the tools' keys and pasting would otherwise edit a scene that is out of sight. */
function keepFromScene(event: SyntheticEvent): void {
  event.stopPropagation();
}

function keepKeyFromScene(event: KeyboardEvent): void {
  keepFromScene(event);
  // The browser's own undo reaches the field that was last typed in, wherever the focus is.
  if ((event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key)) event.preventDefault();
}

export function PaperPage(): ReactNode {
  const shown = usePaperShown();
  const page = useRef<HTMLDivElement>(null);
  const opener = useRef<Element>(null);
  const focusPage = (event: Event): void => {
    opener.current = document.activeElement;
    // On the page itself, so that the space bar scrolls it and does not press "Back".
    event.preventDefault();
    page.current?.focus();
  };
  return (
    <Dialog.Root open={shown} onOpenChange={(open: boolean): void => usePaperShown.replace(open)}>
      <Dialog.Portal>
        <Dialog.Content
          className="paper-page"
          ref={page}
          aria-describedby={undefined}
          onOpenAutoFocus={focusPage}
          onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
          onKeyDown={keepKeyFromScene}
          onPaste={keepFromScene}
        >
          <div className="paper-bar">
            <Dialog.Close className="button quiet">
              <Icon name="back" />
              <span>Back to the scene</span>
            </Dialog.Close>
            <Dialog.Title hidden>The paper</Dialog.Title>
          </div>
          <ErrorBoundary name="The article">
            <Suspense fallback={<p className="paper-loading">Loading…</p>}>
              <Article />
            </Suspense>
          </ErrorBoundary>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
