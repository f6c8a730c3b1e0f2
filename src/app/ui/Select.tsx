import type { ComponentProps, ReactNode } from "react";

export type Option<Value> = readonly [value: Value, label: string, disabled?: boolean];

export interface SelectProps<Value> extends Omit<ComponentProps<"select">, "value" | "onChange" | "children"> {
  options: readonly Option<Value>[];
  /** Undefined while it is asked for. */
  value: Value | undefined;
  choose: (value: Value) => void;
}

export function optionsOf<Value extends string>(labels: Record<Value, string>): Option<Value>[] {
  return Object.entries(labels) as [Value, string][];
}

/** The browser's own menu, which hands back a value in the type that it was given. */
export function Select<Value extends string | number>({
  options,
  value,
  choose,
  ...select
}: SelectProps<Value>): ReactNode {
  const chosen = (text: string): Value => options.find(([each]) => String(each) === text)![0];
  return (
    <select {...select} value={value ?? ""} onChange={({ target }) => choose(chosen(target.value))}>
      {value === undefined && (
        <option value="" disabled>
          Choose…
        </option>
      )}
      {options.map(([option, label, disabled]) => (
        <option key={option} value={option} disabled={disabled}>
          {label}
        </option>
      ))}
    </select>
  );
}
