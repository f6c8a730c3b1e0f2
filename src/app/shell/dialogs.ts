/** Which of the header's dialogs is open. Apart from the dialogs, so that anything may open one. */
import { create } from "zustand";

export type DialogName = "export" | "share" | "saved" | "help";

export const useDialog = create<DialogName | undefined>((): undefined => undefined);

export function openDialog(name: DialogName): void {
  useDialog.setState(name, true);
}

export function closeDialog(): void {
  useDialog.setState(undefined, true);
}
