import { type ReactNode, type SyntheticEvent, useState } from "react";
import { type Spacetime, withFormula } from "../../../../scene/spacetime.ts";
import { restructure } from "../formula/drafts.ts";
import { Button, IconButton } from "../../../ui/Button.tsx";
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
          <IconButton
            icon="close"
            label={`Remove the definition of ${name}`}
            title="Remove"
            onClick={() => restructure(withFormula(spec, `definitions.${name}`, undefined))}
          />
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
        <Button type="submit">Define</Button>
        {refusal && (
          <p className="field-problem" role="alert">
            {refusal}
          </p>
        )}
      </form>
    </Fold>
  );
}
