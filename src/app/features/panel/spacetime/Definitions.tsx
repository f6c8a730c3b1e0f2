import { type ReactNode, type SyntheticEvent, useState } from "react";
import { type Spacetime, withFormula } from "../../../../scene/spacetime.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { restructure } from "../formula/drafts.ts";
import { Fold, type FormulaAt } from "./Fold.tsx";

function refusalOf(name: string, { definitions = {} }: Spacetime): string | undefined {
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) return "A name is a letter, and then any letters and digits, such as m or xi";
  if (["r", "x", "pi"].includes(name)) return `${name} has a meaning of its own and cannot be defined`;
  return Object.hasOwn(definitions, name) ? `${name} is defined already` : undefined;
}

/** Named formulas that the regions may use. */
export function Definitions({ spec, formula }: { spec: Spacetime; formula: FormulaAt }): ReactNode {
  const [typed, setTyped] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const definitions = Object.entries(spec.definitions ?? {});

  function define(event: SyntheticEvent): void {
    event.preventDefault();
    const name = typed.trim().replace(/\(r\)$/, "");
    const reason = refusalOf(name, spec);
    setRefusal(reason);
    if (reason) return;
    // A parameter that becomes a definition starts as its value.
    const value = new Map(Object.entries(spec.params ?? {})).get(name) ?? 1;
    restructure(withFormula(spec, `definitions.${name}`, String(value)));
    setTyped("");
  }

  return (
    <Fold summary="Definitions" wanted={definitions.length > 0}>
      {definitions.map(([name, text]) => (
        <div key={name} className="definition">
          {formula(`definitions.${name}`, `Definition of ${name}`, name, text)}
          <button
            type="button"
            className="button quiet"
            aria-label={`Remove the definition of ${name}`}
            title="Remove"
            onClick={() => restructure(withFormula(spec, `definitions.${name}`, undefined))}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
      <form className="definition-new" onSubmit={define}>
        <input
          className="input"
          aria-label="Name to define"
          aria-invalid={refusal !== undefined}
          placeholder="a name, such as m"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button type="submit" className="button">
          Define
        </button>
        {refusal && (
          <p className="field-problem" role="alert">
            {refusal}
          </p>
        )}
      </form>
    </Fold>
  );
}
