/** One entry of the list, readable or not. */
import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { download, fileName } from "../../ui/download.ts";
import Thumbnail from "../../plots/potential/Thumbnail.tsx";
import { closeDialog } from "../../state/dialogs.ts";
import { NameForm } from "./NameForm.tsx";
import { loadAsWork } from "../../state/saved/autosave.ts";
import { describeScene, describeTime, titleOf } from "./describe.ts";
import { rename } from "../../state/saved/entries.ts";
import type { Entry, Unreadable } from "../../state/saved/format.ts";
import { refusalOf } from "./refusal.ts";
import { put, remove } from "../../state/saved/storage.ts";
import { Button } from "../../ui/Button.tsx";

interface Props {
  item: Entry | Unreadable;
  /** It is gone from storage, and keeps its row so that this can be undone. */
  deleted: boolean;
  onDelete: (item: Entry | Unreadable) => void;
  refresh: () => void;
}

function Summary({ entry: { scene, saved } }: { entry: Entry }): ReactNode {
  return (
    <>
      <span className="thumbnail" aria-hidden="true">
        <Thumbnail scene={scene} />
      </span>
      <strong>{titleOf(scene)}</strong>
      <span>{describeScene(scene)}</span>
      <span>{describeTime(saved)}</span>
    </>
  );
}

export function Row({ item, deleted, onDelete, refresh }: Props): ReactNode {
  const [naming, setNaming] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const nameButton = useRef<HTMLButtonElement>(null);
  const entry = "scene" in item ? item : undefined;
  const title = entry ? titleOf(entry.scene) : "Unreadable scene";
  const verb = entry?.kind === "named" ? "Rename" : "Name";

  function open({ scene }: Entry): void {
    loadAsWork(scene);
    closeDialog();
  }

  function downloadFile(): void {
    const text = entry ? `${JSON.stringify(entry.scene, null, 2)}\n` : item.text;
    download(fileName({ title }, "scene", "json"), new Blob([text], { type: "application/json" }));
  }

  function stopNaming(): void {
    flushSync((): void => setNaming(false));
    nameButton.current?.focus();
  }

  function toggleDeleted(): void {
    if (deleted) put(item);
    else {
      remove(item.key);
      onDelete(item);
    }
    refresh();
  }

  if (entry && naming) {
    const submit = (name: string): void => {
      rename(entry, name);
      stopNaming();
      refresh();
    };
    return (
      <li className="saved-row">
        <NameForm label="New name" initial={title} wording={() => ({ verb })} submit={submit} cancel={stopNaming} />
      </li>
    );
  }

  return (
    <li className="saved-row" data-deleted={deleted || undefined}>
      {entry ? (
        <button
          type="button"
          className="saved-open aside"
          disabled={deleted}
          onClick={() => setRefusal(refusalOf(() => open(entry)))}
        >
          <Summary entry={entry} />
        </button>
      ) : (
        <p className="saved-unreadable aside">
          <strong>{title}</strong> {"reason" in item && item.reason.replace(/^it /, "It ")}
        </p>
      )}
      <div className="saved-actions aside" role="group" aria-label={title}>
        <output>{deleted && "Deleted."}</output>
        {entry && !deleted && (
          <Button ref={nameButton} className="quiet" onClick={() => setNaming(true)}>
            {verb}
          </Button>
        )}
        {!deleted && (
          <Button className="quiet" onClick={downloadFile}>
            Download
          </Button>
        )}
        {/* One button for both, so that it keeps the focus. */}
        <Button className="quiet" onClick={() => setRefusal(refusalOf(toggleDeleted))}>
          {deleted ? "Restore" : "Delete"}
        </Button>
      </div>
      {refusal !== undefined && <p role="alert">{refusal}</p>}
    </li>
  );
}
