import type { ReactNode } from "react";
import { Maths } from "../../../ui/Maths.tsx";
import { EndFound, SheetChoice } from "./Findings.tsx";
import { FormulaEditor } from "../formula/FormulaEditor.tsx";

export default function MetricEditor(): ReactNode {
  return (
    <>
      <FormulaEditor place="background" />
      <SheetChoice />
      <EndFound side="left" />
      <EndFound side="right" />
      <p className="panel-hint">
        <Maths>V</Maths> may use <code>f</code> and its derivatives <code>f'</code> and <code>f''</code>; any new name
        gets a slider. To have <Maths>V</Maths> derived, choose Spacetime.
      </p>
    </>
  );
}
