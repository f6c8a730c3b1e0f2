import type { ReactNode } from "react";
import { type Doubt, settled } from "../../../../math/formula/parse.ts";
import { understood } from "../../../../potential/formulas.ts";
import type { Values } from "../../../state/formulas.ts";
import { Formula } from "./Formula.tsx";

interface Props {
  text: string;
  params: Values | undefined;
  functions?: string[];
  variables?: string[];
  doubt: Doubt;
  /** Takes the whole text, with the chosen reading written in. */
  choose: (text: string) => void;
}

/** Asks which of its readings a stretch of a formula has. */
export function Readings({ text, params, functions, variables, doubt, choose }: Props): ReactNode {
  const { from, to, taken, other } = doubt;
  return (
    <div className="formula-readings" role="group" aria-label="Two readings">
      <p role="status">
        <code>{text.slice(from, to)}</code>{" "}
        {other === undefined
          ? "is read as a product: a function can be taken only at r."
          : "has two readings. Which do you mean?"}
      </p>
      {(other === undefined ? [taken] : [taken, other]).map((reading, index) => {
        const expression = understood(reading, params, functions, variables)?.expression;
        return (
          <button
            key={index}
            type="button"
            className="button formula-reading"
            aria-label={`Read as ${reading}`}
            // With the field's focus kept, nothing moves between the press and its release.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(settled(text, doubt, reading))}
          >
            <span>{expression ? <Formula expression={expression} /> : reading}</span>
            {index === 0 && <small>as now</small>}
          </button>
        );
      })}
    </div>
  );
}
