import { type ChangeEvent, type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { understood } from "../../../../potential/formulas.ts";
import { Maths } from "../../../ui/Maths.tsx";
import type { FormulaKey, Values } from "../../../state/formulas.ts";
import { type Place, applyDraft, endTyping, pathOf, setText } from "./drafts.ts";
import { Formula } from "./Formula.tsx";
import { Readings } from "./Readings.tsx";

/** In ms. Longer than the gap between two keys, so that half a word is not called an error. */
const PAUSE = 300;
/** Characters quoted on each side of a fault. */
const CONTEXT = 12;

export interface Fault {
  message: string;
  position: number | undefined;
}

function Excerpt({ text, position }: { text: string; position: number }): ReactNode {
  const length = /^(?:\p{L}[\p{L}\d_]{0,20}|.)/su.exec(text.slice(position))?.[0].length ?? 0;
  const [start, end] = [Math.max(0, position - CONTEXT), position + length];
  return (
    <code className="formula-excerpt">
      {start > 0 && "…"}
      {text.slice(start, position)}
      <mark>{text.slice(position, end) || " "}</mark>
      {text.slice(end, end + CONTEXT)}
      {end + CONTEXT < text.length && "…"}
    </code>
  );
}

interface Props {
  place: Place;
  field: FormulaKey;
  /** The accessible name. */
  name: string;
  /** The left-hand side. */
  symbol: string;
  text: string;
  params: Values | undefined;
  /** The names that have definitions. */
  functions?: string[];
  /** Besides x and r. */
  variables?: string[];
  /** What an empty field stands for, if it may be empty. */
  placeholder?: string;
  /** A lone name or number is not typeset again below. */
  terse?: boolean;
  fault: Fault | undefined;
}

/** A formula's text, and under it the formula as it was understood or what is wrong with it. */
export function FormulaField(props: Props): ReactNode {
  const { place, field, name, symbol, text, params, functions, placeholder, terse, fault } = props;
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => (): void => clearTimeout(timer.current), []);
  const input = useRef<HTMLTextAreaElement>(null);
  const { expression, doubts } = understood(text, params, functions, props.variables) ?? {};
  const isObvious = text === "" ? placeholder !== undefined : terse && /^[\p{L}\d_.]*$/u.test(text);
  const id = `formula-${pathOf(place)}.${field}`;

  function onChange(event: ChangeEvent<HTMLTextAreaElement>): void {
    setText(place, field, event.target.value);
    clearTimeout(timer.current);
    timer.current = setTimeout((): void => applyDraft(place), PAUSE);
  }

  function finish(): void {
    clearTimeout(timer.current);
    applyDraft(place);
    endTyping();
  }

  function choose(next: string): void {
    // The button that was pressed is about to go.
    if (!matchMedia("(pointer: coarse)").matches) input.current?.focus();
    setText(place, field, next);
    finish();
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>): void {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    finish();
  }

  return (
    <div className="formula">
      <label htmlFor={id}>
        <Maths>{symbol}</Maths>
      </label>
      <textarea
        ref={input}
        id={id}
        className="input formula-text"
        rows={Math.min(6, Math.ceil((text.length + 1) / 24))}
        enterKeyHint="done"
        autoComplete="off"
        autoCorrect="off"
        autoCapitalize="off"
        spellCheck={false}
        aria-label={name}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && `${id}-fault`}
        placeholder={placeholder}
        value={text}
        onChange={onChange}
        onKeyDown={onKeyDown}
        onBlur={finish}
      />
      {/* It takes the focus so that a long formula can be scrolled by keys. */}
      <div
        className="formula-typeset"
        role="group"
        aria-label="As understood"
        tabIndex={expression ? 0 : -1}
        hidden={isObvious || (!expression && !!fault)}
      >
        {expression && !isObvious && <Formula expression={expression} />}
      </div>
      {doubts?.[0] && (
        <Readings {...{ text, params, functions, choose }} variables={props.variables} doubt={doubts[0]} />
      )}
      {fault && (
        <p id={`${id}-fault`} className="field-problem" role="alert">
          {fault.position !== undefined && <Excerpt text={text} position={fault.position} />}
          {fault.message}
        </p>
      )}
    </div>
  );
}
