import { type ReactNode, useId } from "react";

interface Props<Value extends string> {
  label: string;
  options: [Value, string][];
  value: Value;
  choose: (value: Value) => void;
}

/** One of a few, all in view. */
export function Choice<Value extends string>({ label, options, value, choose }: Props<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset className="export-choice">
      <legend>{label}</legend>
      {options.map(([option, text]: [Value, string]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => choose(option)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}
