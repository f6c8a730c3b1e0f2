import { type ChangeEvent, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { readNumber } from "../../../scene/numbers.ts";
import { fromShown, toShown, unitOf } from "../units.ts";
import { useLab } from "../store.ts";
import { problemId, useFieldProblem } from "./FieldProblem.tsx";
import { beginPress } from "../gestures.ts";

interface Props {
  path: string;
  name: string;
  /** In the scene's own units, as is the argument of `enter`. */
  value: number;
  /** The power of length that it carries. The field shows it, and reads it, in the page's unit. */
  power?: number;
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
export function NumberInput({ path, name, value: own, power = 0, computed = false, enter, nudge }: Props): ReactNode {
  const unit = useLab(unitOf);
  const value = toShown(own, power, unit);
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
    const typed = readNumber(draft.text);
    if (typeof typed === "string") useLab.getState().setFieldProblem({ field: path, reason: typed });
    // The number on show stands for the scene's own, to the last bit.
    const taken = typeof typed === "number" && enter(typed === value ? own : fromShown(typed, power, unit));
    setDraft(taken ? undefined : { ...draft, refused: true });
  }

  // A drag begins at the press, before the field loses the focus, and must not take what was typed into its undo step.
  const input = useRef<HTMLInputElement>(null);
  useEffect((): (() => void) | undefined => {
    if (!draft) return undefined;
    const pressed = ({ target }: PointerEvent): void => {
      if (target !== input.current) flushSync(commit);
    };
    addEventListener("pointerdown", pressed, { capture: true });
    return (): void => removeEventListener("pointerdown", pressed, { capture: true });
  });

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
      ref={input}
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
