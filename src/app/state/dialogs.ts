/** Which of the header's dialogs is open. Apart from the dialogs, so that anything may open one. */
import { part } from "./part.ts";
import { type Lab, useLab } from "./store.ts";

export const DIALOG_NAMES = ["export", "share", "saved", "help"] as const;
export type DialogName = (typeof DIALOG_NAMES)[number];

export const useDialog = part<DialogName | undefined>("dialog", undefined);

export function openDialog(name: DialogName): void {
  useDialog.replace(name);
}

export function closeDialog(): void {
  useDialog.replace(undefined);
}

/** The table for a paper is a dialog that links restore, so it is opened in the view, beside its settings. */
export function isTableOpen({ view, hasScene }: Lab): boolean {
  return hasScene && (view.table as { open?: unknown } | null | undefined)?.open === true;
}

export function openTable(): void {
  const { view, setView } = useLab.getState();
  setView({ table: { ...(typeof view.table === "object" && view.table), open: true } });
}

/** Whether "The paper" lies over the scene. link/address.ts keeps it in step with the address bar, both ways. */
export const usePaperShown = part("paperShown", false);
