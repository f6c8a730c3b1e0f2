import { type ReactNode, useEffect, useRef, useState } from "react";
import { type LessonPlace, stageAt } from "../../../scene/lessons.ts";
import { findNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import { NumberRow } from "../../state/controls/NumberRow.tsx";
import { frequencyUnit } from "../../state/frequency.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { useNarrow } from "../../ui/useNarrow.ts";
import { brief } from "../../ui/numbers.ts";
import { Button } from "../../ui/Button.tsx";
import { ChartButton } from "./ChartButton.tsx";
import { Prose } from "./Prose.tsx";
import { scaleOf } from "./change.ts";
import { demonstrate, setValue, shownScene } from "./drive.ts";
import type { Change, Step } from "./content/types.ts";

function Control({ change, start }: { change: Change; start: Scene }): ReactNode {
  const { path, name, label, symbol } = change;
  const value = useLab((lab: Lab) => findNumber(shownScene(lab), path));
  if (value === undefined) return null;
  return (
    <NumberRow
      {...{ path, name, symbol, value }}
      sliderName={label}
      scale={scaleOf(change, start)}
      enter={(next: number) => setValue(change, next)}
    />
  );
}

/** The least damped mode, which on a phone the table is too far away to show. */
function Readout(): ReactNode {
  const result = useLab((lab) => lab.result);
  const choice = useLab((lab: Lab) => lab.view.unit);
  const current = useLab((lab: Lab) => lab.gesturing || lab.scene === result?.scene);
  const mode = result?.spectrum.complete ? result.spectrum.modes[0] : undefined;
  if (!result || !mode) return <p className="lesson-readout" />;
  const { length, symbol } = frequencyUnit(result.scene.background, choice);
  const [re, im] = [mode.re, Math.abs(mode.im)].map((part: number): string => brief(part * length, 3));
  return (
    <p className="lesson-readout" data-stale={!current}>
      Top dot: <Maths>{`${symbol} = ${re} ${mode.im < 0 ? "−" : "+"} `}</Maths>
      {im}
      <Maths>{" i"}</Maths>
    </p>
  );
}

export function Trial({ step, place }: { step: Step; place: LessonPlace }): ReactNode {
  const { scene: start } = stageAt(place);
  const narrow = useNarrow();
  const [showing, setShowing] = useState(false);
  const stop = useRef<() => void>(undefined);
  useEffect(() => (): void => stop.current?.(), []);

  function toggle(): void {
    if (showing) return stop.current?.();
    setShowing(true);
    stop.current = demonstrate(step, place, (): void => setShowing(false));
  }

  return (
    <>
      <p>
        <Prose>{step.task}</Prose>
      </p>
      {step.action.kind === "change" && <Control change={step.action} start={start} />}
      <div className="lesson-actions">
        <Button className="lesson-show" onClick={toggle}>
          {showing ? "Stop" : "Show me"}
        </Button>
        {narrow && start.view?.tab ? <ChartButton start={start} /> : step.action.kind === "change" && <Readout />}
      </div>
    </>
  );
}
