import type { ReactNode } from "react";
import type { TermId } from "../../ui/glossary.ts";
import { Term } from "../../ui/Term.tsx";
import { Maths } from "../../ui/Maths.tsx";

/** The control beside it has the name, and the stop for the Tab key. */
export function FieldSymbol({ symbol, name, term }: { symbol: string; name: string; term?: TermId }): ReactNode {
  const maths = <Maths>{symbol}</Maths>;
  return (
    <span className="field-symbol" title={term ? undefined : name} aria-hidden="true">
      {term ? (
        <Term id={term} passed>
          {maths}
        </Term>
      ) : (
        maths
      )}
    </span>
  );
}
