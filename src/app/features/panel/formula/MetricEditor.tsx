import type { ReactNode } from "react";
import type { Chart } from "../../../../scene/chart.ts";
import { Maths } from "../../../ui/Maths.tsx";
import { FormulaEditor } from "./FormulaEditor.tsx";

function radius(symbol: string, value: number): ReactNode {
  const rounded = Number(value.toPrecision(6));
  return <Maths>{`${symbol} ${Math.abs(rounded / value - 1) < 1e-12 ? "=" : "≈"} ${rounded}`}</Maths>;
}

export function MetricEditor({ chart }: { chart: Chart }): ReactNode {
  return (
    <>
      <FormulaEditor place="background" />
      <p className="panel-hint">
        Horizon at {radius("r_h", chart.inner)}
        {chart.outer < Infinity && <>, cosmological horizon at {radius("r", chart.outer)}</>}. <Maths>V</Maths> may use{" "}
        <code>f</code> and its derivatives <code>f'</code> and <code>f''</code>; any new name gets a slider.
      </p>
    </>
  );
}
