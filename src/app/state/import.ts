/** What the import dialog has been asked to show. Apart from the dialog, which is loaded on demand. */
import { part } from "./part.ts";

/** A file that was opened or dropped, or text that was pasted. */
export type Source = File | string;

/** A table is the whole potential, or one more layer of the present scene. */
export type Use = "whole" | "added";

export interface ImportRequest {
  source: Source | undefined;
  use: Use;
}

export const useImportRequest = part<ImportRequest | undefined>("import", undefined);

export function openImport(): void {
  useImportRequest.replace({ source: undefined, use: "whole" });
}

export function openLayerImport(): void {
  useImportRequest.replace({ source: undefined, use: "added" });
}

/** A dialog that is open keeps its purpose. */
export function importFrom(source: Source): void {
  useImportRequest.replace({ source, use: useImportRequest.getState()?.use ?? "whole" });
}

export function closeImport(): void {
  useImportRequest.replace(undefined);
}
