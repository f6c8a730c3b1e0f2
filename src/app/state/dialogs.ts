/** Which of the header's dialogs is open. Apart from the dialogs, so that anything may open one. */
import { create } from "zustand";

export const DIALOG_NAMES = ["export", "share", "saved", "help"] as const;
export type DialogName = (typeof DIALOG_NAMES)[number];

export const useDialog = create<DialogName | undefined>((): undefined => undefined);

export function openDialog(name: DialogName): void {
  useDialog.setState(name, true);
}

export function closeDialog(): void {
  useDialog.setState(undefined, true);
}
