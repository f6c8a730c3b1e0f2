import { type ReactNode, useState } from "react";

/** Makes the field of the formula at `key`, its path from the background. One that may be empty has a `placeholder`. */
export type FormulaAt = (
  key: string,
  name: string,
  symbol: string,
  text: string | number | undefined,
  placeholder?: string,
) => ReactNode;

/** Folded until it is asked for, or comes to hold something. It never shuts by itself, as on a field being emptied. */
export function Fold(props: { summary: ReactNode; wanted: boolean; children: ReactNode }): ReactNode {
  const { summary, wanted, children } = props;
  const [state, setState] = useState({ wanted, open: wanted });
  if (state.wanted !== wanted) setState({ wanted, open: wanted || state.open });
  return (
    <details
      className="fold"
      open={state.open}
      onToggle={({ currentTarget }) => setState({ wanted, open: currentTarget.open })}
    >
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
