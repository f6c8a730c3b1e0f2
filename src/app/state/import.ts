/** What the import dialog has been asked to show. Apart from the dialog, which is loaded on demand. */
import { create } from "zustand";

/** A file that was opened or dropped, or text that was pasted. */
export type Source = File | string;

/** A table is the whole potential, or one more layer of the present scene. */
export type Use = "whole" | "added";

export interface ImportRequest {
  source: Source | undefined;
  use: Use;
}

export const useImportRequest = create<{ request: ImportRequest | undefined }>(() => ({ request: undefined }));

export function openImport(): void {
  useImportRequest.setState({ request: { source: undefined, use: "whole" } });
}

export function openLayerImport(): void {
  useImportRequest.setState({ request: { source: undefined, use: "added" } });
}

/** A dialog that is open keeps its purpose. */
export function importFrom(source: Source): void {
  useImportRequest.setState(({ request }) => ({ request: { source, use: request?.use ?? "whole" } }));
}

export function closeImport(): void {
  useImportRequest.setState({ request: undefined });
}
