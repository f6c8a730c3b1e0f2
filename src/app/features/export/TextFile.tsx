import { type ReactNode, useState } from "react";
import { copyText } from "../../ui/clipboard.ts";
import type { Unready } from "../../state/current.ts";
import { download } from "../../ui/download.ts";
import { Button } from "../../ui/Button.tsx";

export interface Text {
  name: string;
  type: string;
  text: string;
}

/** In characters: laying out more would stall the dialog. */
const PREVIEWED = 20_000;

/** A text to look over, and then download or copy. */
export function TextFile({ file }: { file: Text | Unready }): ReactNode {
  const [copy, setCopy] = useState<{ text: string; blocked: boolean }>();
  const ready = "unready" in file ? undefined : file;
  const outcome = copy?.text === ready?.text ? copy : undefined;
  async function copyFile({ text }: Text): Promise<void> {
    setCopy({ text, blocked: (await copyText(text)) === "blocked" });
  }
  const save = ({ name, text, type }: Text): void => download(name, new Blob([text], { type }));
  return (
    <>
      {"unready" in file ? (
        <div className="export-preview">
          <p role="status">{file.unready}</p>
        </div>
      ) : (
        <pre className="export-text" role="region" aria-label="Preview of the file" tabIndex={0}>
          {file.text.slice(0, PREVIEWED)}
          {file.text.length > PREVIEWED && "\n… the file goes on"}
        </pre>
      )}
      <div className="export-actions">
        {outcome?.blocked ? (
          <p className="export-problem" role="alert">
            The browser blocked the clipboard. Download the file instead.
          </p>
        ) : (
          <output className="export-hint aside">{outcome ? "Copied" : ready?.name}</output>
        )}
        <Button disabled={!ready} onClick={() => ready && void copyFile(ready)}>
          Copy text
        </Button>
        <Button className="primary" disabled={!ready} onClick={() => ready && save(ready)}>
          Download
        </Button>
      </div>
    </>
  );
}
