/** What the page does about faults, besides showing them. */
import { useLessons } from "../state/lessons.ts";
import { openImport, useImportRequest } from "../state/import.ts";
import { useLab } from "../state/store.ts";
import { retryFailedParts } from "../ui/ErrorBoundary.tsx";
import { beforeReload } from "../ui/reload.ts";
import { DIALOG_NAMES, openDialog, useDialog } from "../state/dialogs.ts";

const KEY = "qnm-lab-reopen";

/** What is open, of the things that the address does not name. */
function openPart(): string {
  if (useImportRequest.getState()) return "import";
  return useDialog.getState() ?? (useLessons.getState().open ? "lessons" : "");
}

function reopen(part: string | null): void {
  const dialog = DIALOG_NAMES.find((name) => name === part);
  if (dialog) openDialog(dialog);
  else if (part === "import") openImport();
  else if (part === "lessons") useLessons.setState({ open: true });
}

/** Where storage is refused, the reader opens the part again by hand. */
function withStorage(work: (storage: Storage) => void): void {
  try {
    work(sessionStorage);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

export function connectRecovery(): void {
  beforeReload(() => withStorage((storage) => storage.setItem(KEY, openPart())));
  withStorage((storage) => {
    reopen(storage.getItem(KEY));
    storage.removeItem(KEY);
  });
  useLab.subscribe((now, before) => {
    const changed = now.scene !== before.scene || now.result !== before.result || before.gesturing;
    if (changed && !now.gesturing) retryFailedParts();
  });
}
