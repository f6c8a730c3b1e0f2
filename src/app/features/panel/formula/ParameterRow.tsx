import { type ReactNode, useState } from "react";
import { spell } from "../../../../math/formula/names.ts";
import { asProduct } from "../../../../potential/formulas.ts";
import { NumberRow } from "../../../state/controls/NumberRow.tsx";
import { useLab } from "../../../state/store.ts";
import { type Owner, isMultipole } from "../../../state/formulas.ts";
import { type Place, pathOf, setParameter } from "./drafts.ts";
import { parameterScale, reachFor } from "./parameters.ts";

/** A slider keeps its range until the value reaches its end, or falls below this fraction of it. */
const FINEST = 0.02;

interface Props {
  place: Place;
  owner: Owner;
  name: string;
  value: number;
}

export function ParameterRow({ place, owner, name, value }: Props): ReactNode {
  const [anchor, setAnchor] = useState(value);
  const reach = reachFor(anchor);
  const size = Math.abs(value);
  const outgrown = size >= reach || (size > 0 && size < FINEST * reach) || (value < 0 && anchor >= 0);
  if (outgrown && anchor !== value) setAnchor(value);

  const path = `${pathOf(place)}.params.${name}`;
  const label = place === "background" ? `Parameter ${name}` : `Layer ${place + 1}, parameter ${name}`;
  const { stem, subscript } = spell(name);

  function enter(next: number): boolean {
    if (!isMultipole(owner, name) || (Number.isInteger(next) && next >= 0)) return setParameter(place, name, next);
    const reason = `${name} is the multipole, one of 0, 1, 2, …; for any other number, use another name`;
    useLab.getState().setFieldProblem({ field: path, reason });
    return false;
  }

  // rh and rs are radii, even beside a parameter h or s.
  const product = /^r[hs]$/.test(name) ? undefined : asProduct(name, owner.params);
  return (
    <>
      <NumberRow
        {...{ path, value, enter }}
        name={label}
        sliderName={label}
        symbol={subscript ? `${stem}_{${subscript}}` : stem}
        scale={parameterScale(owner, name, value, reach, anchor < 0)}
      />
      {owner.kind === "spacetime" && /^[AB]$/.test(name) && (
        <p className="panel-hint">
          This <code>{name}</code> is a number, not the metric’s. To use a formula twice, name it under Definitions.
        </p>
      )}
      {product && (
        <p className="panel-hint">
          <code>{name}</code> is one name. For a product, write <code>{product}</code>.
        </p>
      )}
    </>
  );
}
