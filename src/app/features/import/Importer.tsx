/** Takes what is dropped or pasted anywhere on the page, and shows the dialog when asked. */
import "./import.css";
import { type ReactNode, Suspense, lazy, useEffect, useState } from "react";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { type Source, closeImport, importFrom, useImportRequest } from "../../state/import.ts";

const ImportDialog = lazy(async () => ({ default: (await import("./ImportDialog.tsx")).ImportDialog }));

function isField(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest("input, textarea, [contenteditable]") !== null;
}

/** A spreadsheet copies a picture of its cells along with their text, and a file manager a name with its file. */
function sourceOf(data: DataTransfer | null): Source | undefined {
  const file = data?.files.item(0) ?? undefined;
  const text = data?.getData("text/plain") ?? "";
  if (file && !file.type.startsWith("image/")) return file;
  return text.trim() === "" ? file : text;
}

/** `setHovering` is told whether something that could be dropped is over the page. */
function listen(setHovering: (hovering: boolean) => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let startedHere = false;
  let entered: EventTarget | null = null;

  function isWanted({ dataTransfer, target }: DragEvent): boolean {
    const types = dataTransfer?.types ?? [];
    return !startedHere && (types.includes("Files") || (types.includes("text/plain") && !isField(target)));
  }
  function take(event: Event, source: Source | undefined): void {
    if (source === undefined) return;
    event.preventDefault();
    importFrom(source);
  }
  function over(event: DragEvent): void {
    entered = event.target;
    setHovering(isWanted(event));
    if (isWanted(event)) event.preventDefault();
  }
  function leave(event: DragEvent): void {
    if (event.target === entered) setHovering(false);
  }
  function drop(event: DragEvent): void {
    setHovering(false);
    if (isWanted(event)) take(event, sourceOf(event.dataTransfer));
  }
  function paste(event: ClipboardEvent): void {
    if (!event.defaultPrevented && !isField(event.target)) take(event, sourceOf(event.clipboardData));
  }

  addEventListener("dragstart", (event: DragEvent) => (startedHere = !event.defaultPrevented), options);
  addEventListener("dragend", () => (startedHere = false), options);
  addEventListener("dragenter", over, options);
  addEventListener("dragover", over, options);
  addEventListener("dragleave", leave, options);
  addEventListener("drop", drop, options);
  addEventListener("paste", paste, options);
  return (): void => listening.abort();
}

export function Importer(): ReactNode {
  const request = useImportRequest();
  const [hovering, setHovering] = useState(false);
  useEffect(() => listen(setHovering), []);
  return (
    <>
      {hovering && <div className="drop-cue">Drop a table or a scene to open it</div>}
      {request && (
        <ErrorBoundary name="The import dialog" dismiss={closeImport}>
          <Suspense>
            <ImportDialog request={request} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
