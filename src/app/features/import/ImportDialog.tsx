import { type ChangeEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { InputError } from "../../../scene/errors.ts";
import { isTable, linkIn, sceneFromText } from "../../../scene/parse.ts";
import { readTable } from "../../../scene/table/table.ts";
import { checkFileSize, decodeText } from "../../../scene/text.ts";
import { openLink } from "../../state/link/open.ts";
import { loadAsWork } from "../../state/saved/autosave.ts";
import { Modal } from "../../ui/Modal.tsx";
import { Actions, Refusal } from "./Actions.tsx";
import { TableImport } from "./TableImport.tsx";
import { attempt } from "./attempt.ts";
import { type ImportRequest, type Source, type Use, closeImport, importFrom } from "../../state/import.ts";
import { Button } from "../../ui/Button.tsx";

interface Draft {
  text: string;
  fileName?: string | undefined;
  /** Why the file could not be read, or the scene opened. */
  refusal?: InputError | undefined;
}

/** A longer text makes a text area too slow to type in. */
const EDITABLE_LENGTH = 200_000;
const EXPECTED: Record<Use, string> = {
  whole: "two columns of numbers, a scene or a link",
  added: "two columns of numbers",
};
const PLACEHOLDER = "x      V\n0      0\n1      0.6\n2.5    0";

async function readSource(source: Source): Promise<Draft> {
  if (typeof source === "string") return { text: source };
  try {
    checkFileSize(source.size);
    return { text: decodeText(new Uint8Array(await source.arrayBuffer())), fileName: source.name };
  } catch (error) {
    const unreadable = new InputError("", "the file cannot be read; it may be a folder, or have been moved");
    return { text: "", fileName: source.name, refusal: error instanceof InputError ? error : unreadable };
  }
}

/** Opens a scene or a link, and closes the dialog; or says why not. */
function openScene(text: string): InputError | undefined {
  const outcome = attempt((): void => {
    const link = linkIn(text);
    if (link === undefined) loadAsWork(sceneFromText(text));
    else openLink(link);
  });
  if (outcome instanceof InputError) return outcome;
  closeImport();
  return undefined;
}

function isScene(text: string): boolean {
  return text.trim() !== "" && !isTable(text);
}

function Contents({ first, use }: { first: Draft; use: Use }): ReactNode {
  const [{ text, fileName, refusal }, setDraft] = useState(first);
  const picker = useRef<HTMLInputElement>(null);
  const table = useMemo(() => (isTable(text) ? attempt(() => readTable(text)) : undefined), [text]);

  function onPick({ target }: ChangeEvent<HTMLInputElement>): void {
    const file = target.files?.item(0);
    if (file) importFrom(file);
    // So that the same file, once corrected, can be chosen again.
    target.value = "";
  }

  return (
    <>
      <div className="import-source">
        <Button onClick={() => picker.current?.click()}>Choose a file…</Button>
        <input ref={picker} type="file" hidden onChange={onPick} />
        <p className="muted">{fileName ?? `or drop one, or paste below: ${EXPECTED[use]}.`}</p>
      </div>
      {text.length <= EDITABLE_LENGTH && (
        <textarea
          className="input import-text"
          aria-label="Table, scene or link"
          rows={text === "" ? 7 : 4}
          wrap="off"
          spellCheck={false}
          autoCapitalize="off"
          placeholder={PLACEHOLDER}
          value={text}
          onChange={(event: ChangeEvent<HTMLTextAreaElement>) => setDraft({ text: event.target.value, fileName })}
        />
      )}
      {table && !(table instanceof InputError) ? (
        <TableImport key={table.names.join("\n")} table={table} fileName={fileName} firstUse={use} />
      ) : (
        <>
          <Refusal error={table ?? refusal} />
          {use === "added" && isScene(text) && !refusal && (
            <output className="callout doubt">This is a whole scene, not a table. It replaces the present one.</output>
          )}
          <Actions
            label={isScene(text) ? "Open scene" : "Import"}
            act={isScene(text) ? () => setDraft({ text, fileName, refusal: openScene(text) }) : undefined}
          />
        </>
      )}
    </>
  );
}

/** A scene or a link opens at once; the dialog shows only if there is something to choose or to explain. */
export function ImportDialog({ request: { source, use } }: { request: ImportRequest }): ReactNode {
  const [shown, setShown] = useState(source === undefined ? { draft: { text: "" }, serial: 0 } : undefined);
  useEffect(() => {
    if (source === undefined) return undefined;
    let wanted = true;
    void readSource(source).then((read: Draft): void => {
      if (!wanted) return;
      const draft = use === "whole" && isScene(read.text) ? { ...read, refusal: openScene(read.text) } : read;
      if (draft === read || draft.refusal) setShown((before) => ({ draft, serial: (before?.serial ?? 0) + 1 }));
    });
    return (): void => {
      wanted = false;
    };
  }, [source, use]);

  if (!shown) return null;
  return (
    <Modal
      title={use === "added" ? "Add a table as a layer" : "Open a table or a scene"}
      className="import"
      holdsTyping
      close={closeImport}
    >
      <Contents key={shown.serial} first={shown.draft} use={use} />
    </Modal>
  );
}
