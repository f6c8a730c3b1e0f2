import type { ReactNode } from "react";
import { FormulaEditor } from "./FormulaEditor.tsx";

export function FormulaLayerEditor({ index }: { index: number }): ReactNode {
  return <FormulaEditor place={index} />;
}
