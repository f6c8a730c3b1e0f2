import "./lessons.css";
import { type ReactNode, useEffect, useRef } from "react";
import { LESSON_IDS, type LessonId, type LessonPlace } from "../../../scene/lessons.ts";
import { useLab } from "../../state/store.ts";
import { StepView } from "./StepView.tsx";
import { LESSONS } from "./content/index.ts";
import { enterStep } from "./drive.ts";
import { closeLessons, useLessons } from "../../state/lessons.ts";
import { Button, IconButton } from "../../ui/Button.tsx";

function showList(): void {
  useLessons.setState({ place: undefined });
}

function Contents(): ReactNode {
  const { own } = useLessons();
  return (
    <div className="lesson-body">
      <p>Predict what will happen, try it on the plots, then read why. Each lesson has three steps.</p>
      {own && (
        <Button icon="undo" onClick={() => useLab.getState().load(own)}>
          Back to my scene
        </Button>
      )}
      <ol className="lesson-list">
        {LESSON_IDS.map((id: LessonId) => (
          <li key={id}>
            <button type="button" onClick={() => enterStep({ id, step: 1 })}>
              <strong>{LESSONS[id].title}</strong> <span>{LESSONS[id].summary}</span>
              {LESSONS[id].credit && <small> {LESSONS[id].credit}</small>}
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Pages({ place: { id, step } }: { place: LessonPlace }): ReactNode {
  const steps = LESSONS[id].steps.length;
  const following = LESSON_IDS.at(LESSON_IDS.indexOf(id) + 1);
  const next = step < steps ? { id, step: step + 1 } : following && { id: following, step: 1 };
  return (
    <nav className="lesson-pages" aria-label="Steps of the lesson">
      <Button disabled={step === 1} onClick={() => enterStep({ id, step: step - 1 })}>
        Previous
      </Button>
      <span aria-hidden="true">
        {step} of {steps}
      </span>
      <Button className="primary" onClick={() => (next ? enterStep(next) : showList())}>
        {step < steps ? "Next" : next ? "Next lesson" : "Finish"}
      </Button>
    </nav>
  );
}

/** Takes the scene panel's place: a column beside the plots, or on a narrow screen a sheet below them. */
export function LessonPanel(): ReactNode {
  const { place } = useLessons();
  const heading = useRef<HTMLHeadingElement>(null);
  const opener = useRef(document.activeElement);
  const page = place ? `${place.id} ${place.step}` : "contents";

  // Reading starts again from the top. A frame that nobody has touched must not take the focus from its host.
  useEffect(() => {
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [page]);

  function close(): void {
    closeLessons();
    const before = opener.current;
    const kept = before instanceof HTMLElement && before.isConnected && before !== document.body;
    (kept ? before : document.querySelector<HTMLElement>("header button"))?.focus();
  }

  return (
    <section className="lesson-panel" aria-label="Lessons">
      <div className="lesson-head">
        {place && <IconButton icon="back" label="List the lessons" title="All lessons" onClick={showList} />}
        <h2 ref={heading} tabIndex={-1}>
          {place ? LESSONS[place.id].title : "Lessons"}
          {place && <span className="unseen">{`, step ${place.step} of ${LESSONS[place.id].steps.length}`}</span>}
        </h2>
        <IconButton
          icon="close"
          className="lesson-close"
          label="Close the panel"
          title="Close, and keep this scene"
          onClick={close}
        />
      </div>
      {place ? <StepView key={page} step={LESSONS[place.id].steps[place.step - 1]} place={place} /> : <Contents />}
      {place && <Pages place={place} />}
    </section>
  );
}
