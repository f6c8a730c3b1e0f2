/** The scene that each step of each lesson starts from. Links rely on these; the words are in app/features/lessons/. */
import { InputError, quoted } from "./errors.ts";
import { PHASE_VIEW, SPIRAL_VIEW, bumpScene } from "./phase-diagram.ts";
import { MASSIVE_SHELL } from "./spacetime-presets.ts";
import type { BackgroundSpec, Layer, Scene, Window } from "./types.ts";

export interface Stage {
  /** Its `view` leaves defaults out, as `withView` does, or the step's link would not be short. */
  scene: Scene;
  /** The mode nearest to this frequency is selected. */
  mode?: { re: number; im: number };
}

const BLACK_HOLE: BackgroundSpec = { kind: "regge-wheeler", rh: 1, l: 2, s: 2 };

function staging(title: string, window: Window, background: BackgroundSpec = BLACK_HOLE) {
  return (layers: Layer[], view?: Scene["view"], mode?: Stage["mode"]): Stage => ({
    scene: { version: 1, title, background, layers, window, ...(view && { view }) },
    mode,
  });
}

function listening(until: number, settings?: object): Scene["view"] {
  return { tab: "ringdown", ringdown: { pulseAt: 6, pulseWidth: 1.5, observer: 9, until, ...settings } };
}

/** The sum of modes is left with the first alone. */
const FUNDAMENTAL = listening(60, { without: [1, 2, 3] });

const trap = staging("A leaky trap", { re: [0.1, 5], im: [-0.6, 0.05] }, { kind: "flat" });
const hole = staging("A ringing black hole", { re: [0.05, 1.2], im: [-1.6, 0.1] });
const cut = staging("A black hole without its tail", { re: [0.05, 1.5], im: [-1.05, 0.05] });
const stairs = staging("A black hole in steps", { re: [0.05, 3], im: [-1.05, 0.05] });
const flea = staging("A black hole and a flea", { re: [0.05, 1.3], im: [-0.65, 0.03] });
const mirror = staging("A mirror for a horizon", { re: [0.03, 1.2], im: [-0.25, 0.03] });

const wallAt = (x: number): Layer[] => [{ kind: "wall", at: { x }, reflectivity: -1 }];
const trapOf = (height: number): Layer[] => [...wallAt(0), { kind: "box", from: { x: 3 }, to: { x: 3.4 }, height }];
const cutAt = (r: number): Layer[] => [{ kind: "outer-cut", at: { r } }];
const fleaAt = (x: number): Layer[] => [{ kind: "bump", shape: "gaussian", at: { x }, width: 1, height: 1e-4 }];
const stairsOf = (steps: number): Layer[] => [
  { kind: "staircase", from: { x: -8 }, to: { x: 16 }, steps, join: "step" },
];

const shelled = (m: number, a: number, view?: Scene["view"]): Stage =>
  staging(
    "A black hole in a shell of matter",
    { re: [0.08, 0.8], im: [-0.3, 0.02] },
    { kind: "spacetime", regions: MASSIVE_SHELL, field: { kind: "axial", l: 2 }, params: { M: 1, m, a } },
  )([], view);

export const STAGES = {
  modes: [
    trap(trapOf(5), listening(40, { pulseAt: 1.5, pulseWidth: 0.7, observer: 4.5 })),
    trap(trapOf(5), { room: [-3.8, 5] }, { re: 0.9, im: 0 }),
    trap(trapOf(5), undefined, { re: 0.9, im: 0 }),
  ],
  ringing: [hole([], FUNDAMENTAL), hole([], FUNDAMENTAL), hole([], { unit: "plain" })],
  cut: [cut(cutAt(3), { room: [0, 27] }), cut(cutAt(15), { room: [0, 38] }), cut(cutAt(30), listening(90))],
  staircase: [stairs(stairsOf(12)), stairs(stairsOf(8), { tab: "transmission" }), stairs(stairsOf(48), listening(50))],
  flea: [flea(fleaAt(8), { room: [0, 36] }), flea(fleaAt(30)), flea(fleaAt(30), listening(90))],
  phases: [bumpScene(10, 6e-7, SPIRAL_VIEW), bumpScene(20, 6e-7, PHASE_VIEW), bumpScene(10, 1e-4, PHASE_VIEW)].map(
    (scene): Stage => ({ scene }),
  ),
  echoes: [mirror(wallAt(-20), listening(170)), mirror(wallAt(-10), { room: [-24, 0] }), mirror(wallAt(-20))],
  shell: [shelled(0, 20), shelled(0.05, 20, { room: [0, 52] }), shelled(0.05, 40)],
} satisfies Record<string, Stage[]>;

export type LessonId = keyof typeof STAGES;

export interface LessonPlace {
  id: LessonId;
  /** From 1, as in links. */
  step: number;
}

export const LESSON_IDS = Object.keys(STAGES) as LessonId[];

export function stageAt({ id, step }: LessonPlace): Stage {
  return STAGES[id][step - 1];
}

/** From the texts of a link's `lesson=` and `step=`. Throws `InputError`. */
export function parsePlace(lesson: string, step: string = "1"): LessonPlace {
  const id = LESSON_IDS.find((each: LessonId): boolean => each === lesson);
  if (id === undefined) {
    throw new InputError("lesson", `there is no lesson ${quoted(lesson)}; the lessons are ${LESSON_IDS.join(", ")}`);
  }
  const steps = STAGES[id].length;
  if (!/^\d+$/.test(step) || Number(step) < 1 || Number(step) > steps) {
    throw new InputError("step", `the lesson ${id} has steps 1 to ${steps}, but the link has ${quoted(step)}`);
  }
  return { id, step: Number(step) };
}
