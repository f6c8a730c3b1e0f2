import "../../ui/cards.css";
import "./saved.css";
import { type ReactNode, useEffect, useState } from "react";
import { isSame } from "../../../scene/links.ts";
import { PRESETS, type Preset } from "../../../scene/presets.ts";
import { closeDialog } from "../../state/dialogs.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { withView } from "../../state/view.ts";
import { Modal } from "../../ui/Modal.tsx";
import { NameForm } from "./NameForm.tsx";
import { Row } from "./Row.tsx";
import { flushWork, saveAs } from "../../state/saved/autosave.ts";
import { RECENT_LIMIT, findNamed } from "../../state/saved/entries.ts";
import type { Entry, Unreadable } from "../../state/saved/format.ts";
import { dismissUnreadable } from "../../state/saved/notices.ts";
import { refusalOf } from "./refusal.ts";
import { type Contents, checkContents, newestFirst } from "../../state/saved/storage.ts";

type Item = Entry | Unreadable;

function look(): Contents & { refusal: string | undefined } {
  let contents: Contents = { entries: [], unreadable: [] };
  const refusal = refusalOf((): void => {
    contents = checkContents();
  });
  return { ...contents, refusal };
}

function SaveForm({ entries, refresh }: { entries: Entry[]; refresh: () => void }): ReactNode {
  const scene = useLab((lab: Lab) => lab.scene);
  const view = useLab((lab: Lab) => lab.view);
  const fromPreset = PRESETS.some((preset: Preset): boolean => preset.scene.title === scene.title);

  function wording(name: string): { verb: string; note?: string } {
    const holder = findNamed(entries, name);
    if (!holder) return { verb: "Save" };
    if (isSame(holder.scene, withView(scene, view))) return { verb: "Save", note: "Saved under this name." };
    return { verb: "Replace", note: "The scene that has this name will move to Recent work." };
  }

  function submit(name: string): void {
    try {
      saveAs(name);
    } finally {
      refresh();
    }
  }

  const initial = fromPreset ? "" : (scene.title ?? "");
  return <NameForm label="Name for this scene" initial={initial} wording={wording} submit={submit} />;
}

export function SavedDialog(): ReactNode {
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  const [{ entries, unreadable, refusal }, setContents] = useState(look);
  const [deleted, setDeleted] = useState<Item[]>([]);
  const refresh = (): void => setContents(look());

  useEffect(() => {
    const follow = (): void => setContents(look());
    flushWork();
    dismissUnreadable();
    follow();
    // Fired by other tabs.
    addEventListener("storage", follow);
    return (): void => removeEventListener("storage", follow);
  }, []);

  const stored = new Set([...entries, ...unreadable].map(({ key }: Item): string => key));
  const gone = deleted.filter(({ key }: Item): boolean => !stored.has(key));
  const readable = [...entries, ...gone.filter((item: Item) => "scene" in item)].toSorted(newestFirst);
  const broken = [...unreadable, ...gone.filter((item: Item) => "reason" in item)].toSorted(
    (a: Item, b: Item): number => a.key.localeCompare(b.key),
  );
  const onDelete = (item: Item): void => setDeleted([...gone, item]);

  function section(title: string, items: Item[], note: string | false): ReactNode {
    return (
      <section>
        <h3>{title}</h3>
        {note && <p className="saved-note aside">{note}</p>}
        {items.length > 0 && (
          <ul aria-label={title}>
            {items.map((item: Item) => (
              <Row key={item.key} item={item} deleted={!stored.has(item.key)} onDelete={onDelete} refresh={refresh} />
            ))}
          </ul>
        )}
      </section>
    );
  }

  const named = readable.filter(({ kind }: Entry): boolean => kind === "named");
  const recent = readable.filter(({ kind }: Entry): boolean => kind === "recent");
  return (
    <Modal title="My scenes" className="saved" close={closeDialog}>
      {refusal === undefined ? (
        <>
          {hasScene && <SaveForm entries={entries} refresh={refresh} />}
          {broken.length > 0 && section("Cannot be read", broken, "QNM Lab leaves these as they are.")}
          {section("Named scenes", named, named.length === 0 && "A scene with a name never makes way for newer work.")}
          {section("Recent work", recent, `Your edits are saved as you go. The last ${RECENT_LIMIT} scenes are kept.`)}
          <p className="saved-note aside">
            <strong>Download what you must not lose.</strong> All of this is in this browser only, and the browser may
            erase it, as Safari does after seven days without a visit. It belongs to the address {location.host}, and
            another port or host name has a list of its own.
          </p>
        </>
      ) : (
        <p role="alert">{refusal}</p>
      )}
    </Modal>
  );
}
