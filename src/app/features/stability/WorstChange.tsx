import { type ReactNode, useState } from "react";
import type { Worst } from "../../../observables/stability/condition.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Point } from "../../../spectrum/types.ts";
import { ModeName } from "../../plots/ModeName.tsx";
import { span } from "../../plots/base/frame.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { appendLayer } from "../../state/edits.ts";
import { modeWithId, solved } from "../../state/result.ts";
import { useLab } from "../../state/store.ts";
import { POWER, type Unit, factorOf, unitOf } from "../../state/units.ts";
import { Button } from "../../ui/Button.tsx";
import { Maths } from "../../ui/Maths.tsx";
import { brief } from "../../ui/numbers.ts";
import { type Conditions, type Target, useConditions } from "./conditions.ts";
import { changeSettings } from "./settings.ts";

/** Of the distance over which a mode's surroundings change: past this, first order is no guide. */
const LINEAR = 0.1;
const FIELD = "stability.worst";

function written({ re, im }: Point, unit: Unit): string {
  // A part below the other's last digit is rounding.
  const least = 1e-4 * Math.hypot(re, im);
  const part = (value: number): string =>
    brief(Math.abs(value) < least ? 0 : value * factorOf(POWER.frequency, unit), 3);
  return `${part(re)}\u00a0${im < -least ? "−" : "+"}\u00a0${part(Math.abs(im))}i`;
}

function isLinear({ result, range }: Conditions, { mode }: Target, { shift }: Worst): boolean {
  const others = result.spectrum.modes.filter((other) => other !== mode);
  const room = Math.min(1 / span(range), ...others.map(({ re, im }) => Math.hypot(re - mode.re, im - mode.im)));
  return Math.hypot(shift.re, shift.im) < LINEAR * room;
}

interface Added extends Target {
  worst: Worst;
  scene: Scene;
}

/** The forecast beside the solve, for as long as the scene is the one that the layer made. */
function Outcome({ id, mode, worst, scene }: Added): ReactNode {
  const result = useLab((lab) => (lab.scene === scene ? solved(lab) : undefined));
  const unit = useLab(unitOf);
  if (!result) return null;
  const now = modeWithId(result, id);
  const found = now && written({ re: now.re - mode.re, im: now.im - mode.im }, unit);
  return (
    <p role="status">
      Added. First order gave a shift of {written(worst.shift, unit)}
      {found ? `, and the solve gives ${found}.` : ", but the mode has been lost from the window."}
    </p>
  );
}

export function WorstChange({ run }: { run: Conditions }): ReactNode {
  const unit = useLab(unitOf);
  const busy = useConditions(({ stale }) => stale);
  const [added, setAdded] = useState<Added>();
  const isAdded = useLab((lab) => lab.scene === added?.scene);
  const { target } = run;
  if (!target) return null;
  const { worst, mode } = target;

  function add(found: Target, change: Worst): void {
    const { scene, edit } = useLab.getState();
    // Neither the window nor the range may follow the new layer.
    if (!edit({ ...appendLayer(scene, change.layer), window: run.result.spectrum.window }, FIELD)) return;
    changeSettings({ range: run.range });
    setAdded({ ...found, worst: change, scene: useLab.getState().scene });
  }

  return (
    <section className="stability-worst">
      <h3 className="eyebrow">The worst change</h3>
      {isAdded && added ? (
        <Outcome {...added} />
      ) : typeof worst === "string" ? (
        <p>There is none: {worst}.</p>
      ) : (
        <p>
          Real steps of <Maths>±ε</Maths> can shift <ModeName mode={mode} /> by as much as {written(worst.shift, unit)},
          to first order.
          {!isLinear(run, target, worst) && (
            <span className="stability-doubt"> That is too far for first order to hold.</span>
          )}
        </p>
      )}
      {typeof worst !== "string" && (
        <Button disabled={busy} onClick={() => add(target, worst)}>
          Add as a layer
        </Button>
      )}
      <FieldProblem field={FIELD} />
    </section>
  );
}
