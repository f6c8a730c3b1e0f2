import type { ReactNode } from "react";
import { type Lab, useLab } from "../store/store.ts";

export function FormulaLayerEditor({ index }: { index: number }): ReactNode {
  const layer = useLab((lab: Lab) => lab.scene.layers.at(index));
  return layer?.kind === "formula" ? <p className="panel-formula">{layer.V}</p> : null;
}
