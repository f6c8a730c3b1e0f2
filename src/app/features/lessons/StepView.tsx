import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { type LessonPlace, stageAt } from "../../../scene/lessons.ts";
import { unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { restoreView } from "../../state/view.ts";
import { Icon } from "../../ui/Icon.tsx";
import { type RingdownState, useRingdown } from "../../state/ringdown.ts";
import { Button } from "../../ui/Button.tsx";
import { Prose } from "./Prose.tsx";
import { Trial } from "./Trial.tsx";
import { hasArrived, isOnCourse } from "./change.ts";
import { enterStep, shownScene } from "./drive.ts";
import type { Choice, Step } from "./content/types.ts";

/** Of the duration: by then the wave has shown all that a step speaks of. */
const HEARD = 0.9;

/** Whether the reader has done the step's task, now or earlier. A gesture must have ended, so that nothing moves under it. */
function useTried({ action }: Step, place: LessonPlace, onCourse: boolean): boolean {
  const moved = useLab(
    (lab: Lab) =>
      action.kind === "change" && !lab.gesturing && hasArrived(action, stageAt(place).scene, shownScene(lab)),
  );
  const heard = useRingdown(
    ({ run, time, stale }: RingdownState) =>
      action.kind === "play" && !!run && !stale && time >= HEARD * run.setup.until,
  );
  const [tried, setTried] = useState(false);
  if (!tried && onCourse && (moved || heard)) setTried(true);
  return tried;
}

function Verdict({ step, chosen }: { step: Step; chosen: Choice | undefined }): ReactNode {
  const right = step.choices.find((choice: Choice): boolean => !!choice.right)!;
  const opening = chosen === right ? "As you predicted." : chosen ? "Not what you predicted." : `${right.text}.`;
  return (
    <p className="lesson-verdict callout">
      <strong>{opening}</strong> <Prose>{(chosen ?? right).answer}</Prose>
    </p>
  );
}

/** The words quote numbers in the scene's own units, which the step's unit shows as they are. */
function UnitNote({ place }: { place: LessonPlace }): ReactNode {
  const converted = useLab((lab: Lab) => unitOf(lab).length !== 1);
  if (!converted) return null;
  const { unit } = restoreView(stageAt(place).scene.view);
  return (
    <p className="lesson-astray callout doubt" role="status">
      The page now shows numbers in another unit than this step’s words do.{" "}
      <Button onClick={() => useLab.getState().setView({ unit })}>Use the step’s unit</Button>
    </p>
  );
}

export function StepView({ step, place }: { step: Step; place: LessonPlace }): ReactNode {
  const group = useId();
  const [chosen, setChosen] = useState<Choice>();
  const onCourse = useLab((lab: Lab) => isOnCourse(step, stageAt(place).scene, lab.scene));
  const tried = useTried(step, place, onCourse);
  const unplayed = useRingdown((state: RingdownState) => state.time === 0);
  const veiled = step.action.kind === "play" && unplayed && onCourse && !chosen && !tried;
  const body = useRef<HTMLDivElement>(null);
  const trial = useRef<HTMLElement>(null);

  // The task comes into view once there is a prediction, and stays at the top above the explanation.
  useEffect(() => {
    if (!body.current || !trial.current || (!chosen && !tried)) return;
    const { offsetTop, offsetHeight } = trial.current;
    const { clientHeight, scrollTop } = body.current;
    const roomy = clientHeight > 2 * offsetHeight;
    const top = tried ? offsetTop + (roomy ? 0 : offsetHeight) : offsetTop + offsetHeight - clientHeight;
    if (tried || top > scrollTop) body.current.scrollTo({ top });
  }, [chosen, tried]);

  return (
    <div className="lesson-body" ref={body} data-veiled={veiled} role="group" aria-label={step.title} tabIndex={0}>
      <h3>{step.title}</h3>
      <p>
        <Prose>{step.setting}</Prose>
      </p>
      <fieldset>
        <legend>
          <span className="lesson-stage eyebrow">Predict</span> <Prose>{step.question}</Prose>
        </legend>
        {step.choices.map((choice: Choice) => (
          <label key={choice.text} className="lesson-choice">
            <input type="radio" name={group} checked={choice === chosen} onChange={() => setChosen(choice)} />
            <span>{choice.text}</span>
            {tried && choice.right && (
              <span className="lesson-right" role="img" aria-label="(what happens)">
                <Icon name="check" />
              </span>
            )}
          </label>
        ))}
      </fieldset>
      <section ref={trial}>
        <h4 className="lesson-stage eyebrow">Try it</h4>
        <Trial step={step} place={place} />
        {onCourse && <UnitNote place={place} />}
        {!onCourse && (
          <p className="lesson-astray callout doubt" role="status">
            You have changed more than this step asks, so its words may not hold.{" "}
            <Button onClick={() => enterStep(place)}>Reset the step</Button>
          </p>
        )}
      </section>
      <section className="lesson-explanation" aria-live="polite">
        {tried && (
          <>
            <h4 className="lesson-stage eyebrow">Why</h4>
            <Verdict step={step} chosen={chosen} />
            {step.explanation.map((paragraph: string) => (
              <p key={paragraph}>
                <Prose>{paragraph}</Prose>
              </p>
            ))}
          </>
        )}
      </section>
    </div>
  );
}
