/** What the import dialog has been asked to show. Apart from the dialog, which is loaded on demand. */
import { create } from "zustand";

/** A file that was opened or dropped, or text that was pasted. */
export type Source = File | string;

export interface ImportRequest {
  source: Source | undefined;
}

export const useImportRequest = create<{ request: ImportRequest | undefined }>(() => ({ request: undefined }));

export function openImport(): void {
  useImportRequest.setState({ request: { source: undefined } });
}

export function importFrom(source: Source): void {
  useImportRequest.setState({ request: { source } });
}

export function closeImport(): void {
  useImportRequest.setState({ request: undefined });
}
