import "./spacetime.css";
import type { ChangeEvent, ReactNode } from "react";
import type { Side } from "../../../../potential/ends.ts";
import type { Junction } from "../../../../potential/spacetime/types.ts";
import { describeConditions, edgeWords, equalTo, matterOf, sheetOf } from "../../../../report/geometry.ts";
import { FieldProblem } from "../../../state/controls/FieldProblem.tsx";
import { useFormulaRefused } from "../../../state/formulas.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { Maths } from "../../../ui/Maths.tsx";

const signed = (text: string): string =>
  text
    .replace(/e\+?(-?\d+)/, " × 10^{$1}")
    .replaceAll("-", "−")
    .replaceAll(" ", "\u00a0");

/** What lies at one end of the scene's metric. Nothing is said while other text than the scene's is on show. */
export function EndFound({ side }: { side: Side }): ReactNode {
  const edge = useLab((lab: Lab) => lab.potential.background.geometry?.edges[side]);
  const stale = useFormulaRefused();
  const sheet = useLab((lab: Lab) => sheetOf(lab.potential));
  if (!edge || stale) return null;
  const { name, place, condition } = edgeWords(edge, side, sheet);
  return (
    <p className="found">
      {name} at <Maths>{signed(place)}</Maths>. {condition}
    </p>
  );
}

function Matter({ junction }: { junction: Junction }): ReactNode {
  const matter = matterOf(junction);
  if (!matter) return "No thin shell lies here.";
  return (
    <>
      A shell of density <Maths>{signed(`σ ${equalTo(matter.density, 4)}`)}</Maths> and pressure{" "}
      <Maths>{signed(`p ${equalTo(matter.pressure, 4)}`)}</Maths>. {describeConditions(junction)}
    </>
  );
}

/** What Israel's conditions put at the junction that this field places. */
export function ShellFound({ path }: { path: string }): ReactNode {
  const junction = useLab((lab: Lab) => lab.potential.background.geometry?.junctions.find((j) => j.path === path));
  const stale = useFormulaRefused();
  if (!junction || stale) return null;
  return (
    <p className="found">
      <Matter junction={junction} />
    </p>
  );
}

/** The two sheets' modes lie far apart, so the window is chosen afresh. */
function chooseSheet({ target }: ChangeEvent<HTMLSelectElement>): void {
  const { scene, edit } = useLab.getState();
  const { sheet: _sheet, window: _window, ...rest } = scene;
  edit(target.value === "bound" ? { ...rest, sheet: "bound" } : rest, "sheet");
}

/** Offered wherever V tends to a mass at infinity. */
export function SheetChoice(): ReactNode {
  const sheet = useLab((lab: Lab) => sheetOf(lab.potential));
  if (!sheet) return null;
  return (
    <label className="spacetime-choice">
      Sheet
      <select className="input" aria-label="Sheet" value={sheet} onChange={chooseSheet}>
        <option value="ringing">Ringing modes</option>
        <option value="bound">Quasi-bound states</option>
      </select>
      <FieldProblem field="sheet" />
    </label>
  );
}
