import { type ChangeEvent, type KeyboardEvent, type ReactNode, useState } from "react";
import { quoted } from "../../scene/errors.ts";
import { parseNumber } from "../../scene/numbers.ts";
import { useLab } from "../store/store.ts";
import { problemId, useFieldProblem } from "./FieldProblem.tsx";
import { beginPress } from "./gestures.ts";

interface Props {
  path: string;
  name: string;
  value: number;
  /** The value can change as a result arrives, which must not wipe what is being typed. */
  computed?: boolean;
  /** Puts a typed value in the scene, as it is; false if it was refused. */
  enter: (value: number) => boolean;
  /** Moves the value a step up or down. */
  nudge: (direction: 1 | -1) => void;
}

interface Draft {
  text: string;
  refused: boolean;
}

const ARROWS: Record<string, 1 | -1 | undefined> = { ArrowUp: 1, ArrowDown: -1 };

/** The exact value. A text input, since `type="number"` drops spellings such as 1,5 and 1.5D-03 without a word. */
export function NumberInput({ path, name, value, computed = false, enter, nudge }: Props): ReactNode {
  const invalid = useFieldProblem(path) !== undefined;
  const [draft, setDraft] = useState<Draft>();
  const [draftOf, setDraftOf] = useState(value);
  // Text stays until the value moves on; refused text, for as long as its message.
  if (draftOf !== value || (draft?.refused && !invalid)) {
    setDraftOf(value);
    if (!computed || draft?.refused) setDraft(undefined);
  }

  function commit(): void {
    if (!draft || draft.refused) return;
    const typed = parseNumber(draft.text);
    if (typed === undefined) {
      const fault = draft.text.trim() === "" ? "The field is empty" : `${quoted(draft.text)} is not a number`;
      useLab.getState().setFieldProblem({ field: path, reason: `${fault}; write one like 2.5 or 1e-3` });
    }
    setDraft(typed !== undefined && enter(typed) ? undefined : { ...draft, refused: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (event.key === "Enter") commit();
    else if (event.key === "Escape") {
      setDraft(undefined);
      if (invalid) useLab.getState().setFieldProblem(undefined);
    } else if (direction) {
      event.preventDefault();
      beginPress("key");
      if (draft && !draft.refused) commit();
      else nudge(direction);
    }
  }

  return (
    <input
      className="input"
      type="text"
      role="spinbutton"
      enterKeyHint="done"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      aria-label={name}
      aria-valuenow={value}
      aria-invalid={invalid}
      aria-describedby={invalid ? problemId(path) : undefined}
      data-settled={draft ? undefined : ""}
      value={draft?.text ?? String(value)}
      onChange={(event: ChangeEvent<HTMLInputElement>) => setDraft({ text: event.target.value, refused: false })}
      onKeyDown={onKeyDown}
      onBlur={commit}
    />
  );
}
