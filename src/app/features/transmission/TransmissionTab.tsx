import "./transmission.css";
import { type ReactNode, useEffect } from "react";
import { whyNoTransmission } from "../../../observables/transmission/scatterer.ts";
import { Chart } from "../../plots/chart/Chart.tsx";
import { PLAIN, frequencyUnit } from "../../state/frequency.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Inapplicable, Waiting } from "../../ui/Waiting.tsx";
import { Controls } from "./Controls.tsx";
import { Report } from "./Report.tsx";
import { transmissionChart } from "./chart.ts";
import { followTransmission } from "./runner.ts";
import { settingsOf, useTransmission } from "./state.ts";

const CHART = transmissionChart();

function Curves(): ReactNode {
  useEffect(followTransmission, []);
  const { run, held, full, background, stale, status, problem, crashed } = useTransmission();
  const chosen = useLab((lab: Lab) => settingsOf(lab).range);
  const choice = useLab((lab: Lab) => lab.view.unit);
  const unit = background ? frequencyUnit(background, choice) : PLAIN;
  return (
    <div className="transmission tab-body" aria-busy={status === "running"} data-stale={stale}>
      <div className="transmission-plot">
        <Controls range={full && (held ?? chosen ?? full)} unit={unit} />
        {run ? (
          <Chart label="Transmission and reflection against frequency" source={CHART} />
        ) : (
          <Waiting problem={problem} crashed={crashed}>
            Sending in waves…
          </Waiting>
        )}
      </div>
      {run && <Report run={run} unit={unit} />}
    </div>
  );
}

export function TransmissionTab(): ReactNode {
  const reason = useLab((lab: Lab) => whyNoTransmission(lab.potential));
  return reason ? <Inapplicable reason={reason} /> : <Curves />;
}
