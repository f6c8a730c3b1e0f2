import type { ReactNode } from "react";
import { short } from "../../../../scene/fields.ts";
import type { LayerOf } from "../../../../scene/types.ts";
import { untitled } from "../../../state/edits.ts";
import { useLab } from "../../../state/store.ts";
import { FormulaEditor } from "./FormulaEditor.tsx";

type Wall = LayerOf<"wall">;

/** The number becomes the strength of a Boltzmann surface, which shows how a formula is written. */
function switched({ params, ...wall }: Wall, scale: number): Wall {
  if (typeof wall.reflectivity === "string")
    return { ...wall, reflectivity: Math.max(-1, Math.min(1, params?.R0 ?? -1)) };
  return { ...wall, reflectivity: "R0 exp(-omega/T)", params: { R0: wall.reflectivity, T: short(1 / scale) } };
}

/** A wall's reflectivity as a formula, and the way from a number to one and back. */
export function WallEditor({ wall, index, scale }: { wall: Wall; index: number; scale: number }): ReactNode {
  const isFormula = typeof wall.reflectivity === "string";
  function toggle(): void {
    const { scene, edit } = useLab.getState();
    edit({ ...untitled(scene), layers: scene.layers.with(index, switched(wall, scale)) });
  }
  return (
    <>
      {isFormula && <FormulaEditor place={index} />}
      <p className="panel-hint">
        {isFormula && "Write it in omega and i, for Re\u00a0ω\u00a0>\u00a00. "}
        <button type="button" className="formula-revert" onClick={toggle}>
          {isFormula ? "Use a number" : "Use a formula in ω"}
        </button>
      </p>
    </>
  );
}
