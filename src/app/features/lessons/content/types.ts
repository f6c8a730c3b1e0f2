/** In every text, `$…$` is mathematics. */

/** Move one number, from its value in the step's scene to `to`. */
export interface Change {
  kind: "change";
  /** As in `layers.0.at.r`, or `view.ringdown.pulseWidth`. */
  path: string;
  /** The field's name, as elsewhere on the page. */
  name: string;
  /** The slider's, which differs since a handle on the plot may have the field's. */
  label: string;
  symbol: string;
  to: number;
  scale?: "log" | "whole";
  /** Close to `to` is not close enough: the picture changes only there. */
  exact?: boolean;
}

/** Play the wave of the Ringdown tab to its end. */
export interface Play {
  kind: "play";
}

export interface Choice {
  text: string;
  /** Said to whoever chose it, once they have tried. */
  answer: string;
  right?: true;
}

export interface Step {
  title: string;
  setting: string;
  question: string;
  choices: Choice[];
  task: string;
  action: Change | Play;
  /** Paragraphs. claims.test.ts holds every figure and claim in them. */
  explanation: string[];
}

export interface Lesson {
  title: string;
  summary: string;
  credit?: string;
  /** One for each stage of scene/lessons.ts. */
  steps: Step[];
}
