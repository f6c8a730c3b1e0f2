import { Fragment, type ReactNode } from "react";
import { fixedIn } from "../../../report/table/cells.ts";
import { setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import { massParameter } from "../../state/frequency.ts";
import { useLab } from "../../state/store.ts";
import { Button } from "../../ui/Button.tsx";
import { Name } from "./Name.tsx";

const MASS = "background.params.M";

/** What the lists do not show. A cut left on from the first screen, or its M = ½, would otherwise go into a paper unseen. */
export function Subject({ scene, params }: { scene: Scene; params: string[] }): ReactNode {
  const { field, numbers, layers } = fixedIn(scene, params);
  const mass = params.includes(MASS) ? undefined : massParameter(scene.background);
  function setUnitMass(): void {
    const { window: _window, ...rest } = setNumber(scene, MASS, 1);
    useLab.getState().edit(rest);
  }
  return (
    <p className="table-subject">
      {field}
      {numbers.map(([heading, value], k) => (
        <Fragment key={k}>
          {(field !== undefined || k > 0) && ", "}
          <Name heading={heading} /> = {value}
        </Fragment>
      ))}
      {(field !== undefined || numbers.length > 0) && ". "}
      {"params" in scene.background ? <strong>{layers}</strong> : layers}
      {mass !== undefined && mass !== 1 && !layers && (
        <>
          The lists are not in units of <var>M</var>.
          <Button onClick={setUnitMass}>
            Set <var>M</var> = 1
          </Button>
        </>
      )}
    </p>
  );
}
