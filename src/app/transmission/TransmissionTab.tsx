import "./transmission.css";
import { type ReactNode, useEffect } from "react";
import { Chart } from "../plots/chart/Chart.tsx";
import { PLAIN } from "../plots/frequency.ts";
import { type Lab, useLab } from "../store/store.ts";
import { Controls } from "./Controls.tsx";
import { Report } from "./Report.tsx";
import { transmissionChart } from "./chart.ts";
import { followTransmission } from "./runner.ts";
import { settingsOf, unitOf, useTransmission } from "./state.ts";

const CHART = transmissionChart();

export function TransmissionTab(): ReactNode {
  useEffect(followTransmission, []);
  const { run, held, full, background, stale, busy, problem } = useTransmission();
  const chosen = useLab((lab: Lab) => settingsOf(lab).range);
  const choice = useLab((lab: Lab) => lab.view.unit);
  const unit = background ? unitOf(background, choice) : PLAIN;
  return (
    <div className="transmission" aria-busy={busy} data-stale={stale}>
      <div className="transmission-plot">
        <Controls range={full && (held ?? chosen ?? full)} unit={unit} />
        {run ? (
          <Chart label="Transmission and reflection against frequency" source={CHART} />
        ) : (
          <p className="tab-waiting" role={problem && "alert"}>
            {problem ?? "Sending in waves…"}
          </p>
        )}
      </div>
      {run && <Report run={run} unit={unit} />}
    </div>
  );
}
