/** Rows of equal barriers, wells or shells, and the truth about their modes from the closed form. */
import fc from "fast-check";
import { closedForm } from "../../src/methods/closed-form/index.ts";
import { incomingWave } from "../../src/methods/closed-form/transfer.ts";
import { extended } from "../../src/methods/roots/field.ts";
import { supportOf } from "../../src/methods/support.ts";
import { Arithmetic, fromDouble, negate, timesI } from "../../src/math/extended/index.ts";
import type { Layer, Scene, Window } from "../../src/scene/types.ts";
import type { Mode, Point } from "../../src/spectrum/types.ts";
import { FLAT, box, sceneOf, shell } from "./scenes.ts";

const short = (value: number): number => Number(value.toPrecision(10));
const hundredths = (low: number, high: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 100 * low, max: 100 * high })).map((n) => n / 100);
const count = fc.oneof(fc.noBias(fc.integer({ min: 2, max: 6 })), fc.noBias(fc.integer({ min: 3, max: 12 })));
const decades = (low: number, high: number): fc.Arbitrary<number> =>
  hundredths(low, high).map((power) => Number((10 ** power).toPrecision(3)));

function row(copies: number, pitch: number, layer: (x: number) => Layer): Layer[] {
  return Array.from({ length: copies }, (_, i) => layer(short(i * pitch)));
}

/** Windows whose top or bottom lies on the real axis, close to it, and well clear of it. */
const trapped = fc.tuple(
  fc.constantFrom(0, -0.1, 0.7),
  hundredths(1.2, 2.6),
  fc.constantFrom(-0.5, -0.05, -1e-3),
  fc.constantFrom(0, 1e-3, 0.1),
);

export const rowScenes: fc.Arbitrary<Scene> = fc.oneof(
  fc
    .tuple(count, hundredths(0.25, 1.5), hundredths(0.5, 2), decades(1, 3.5), trapped)
    .map(([copies, width, gap, height, [left, right, bottom, top]]) =>
      sceneOf(
        FLAT,
        row(copies, width + gap, (x) => box(x, short(x + width), height)),
        [left, (right * Math.PI) / gap, bottom, top],
      ),
    ),
  fc
    .tuple(count, hundredths(0.5, 2), decades(1, 9), trapped)
    .map(([copies, gap, strength, [left, right, bottom, top]]) =>
      sceneOf(
        FLAT,
        row(copies, gap, (x) => shell(x, strength)),
        [left, (right * Math.PI) / gap, bottom, top],
      ),
    ),
  fc.tuple(count, hundredths(1, 8), hundredths(1, 10), fc.constantFrom(0, -0.3)).map(([copies, gap, strength, left]) =>
    sceneOf(
      FLAT,
      row(copies, gap, (x) => shell(x, -strength)),
      [left, 1, 0.01, strength],
    ),
  ),
  fc
    .tuple(count, hundredths(0.25, 1.5), hundredths(1, 6), decades(0.5, 2), fc.constantFrom(0, -0.3))
    .map(([copies, width, gap, depth, left]) =>
      sceneOf(
        FLAT,
        row(copies, width + gap, (x) => box(x, short(x + width), -depth)),
        [left, 1, 0.01, Math.sqrt(depth)],
      ),
    ),
);

const wrapped = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** The zeros in a box, with steps so short that ln F changes by little in each, whatever lies beside them. */
export function trueCount(scene: Scene, { re, im }: Window): number {
  const [logF] = closedForm.countable!(scene, {});
  const corners: Point[] = [
    { re: re[0], im: im[0] },
    { re: re[1], im: im[0] },
    { re: re[1], im: im[1] },
    { re: re[0], im: im[1] },
  ];
  let turned = 0;
  corners.forEach((from, side) => {
    const to = corners[(side + 1) % 4];
    const at = (t: number): Point => logF({ re: from.re + t * (to.re - from.re), im: from.im + t * (to.im - from.im) });
    let here = at(0);
    for (let t = 0, step = 1e-6; t < 1;) {
      const next = at(Math.min(1, t + step));
      const turn = wrapped(next.im - here.im);
      const change = Math.hypot(next.re - here.re, turn);
      if (change < 0.6) [t, here, turned] = [t + step, next, turned + turn];
      step = change < 0.3 ? Math.min(0.02, 1.5 * step) : step / 1.5;
      if (!(step > 1e-15)) throw new Error("The contour meets a zero.");
    }
  });
  return Math.round(turned / (2 * Math.PI)) + 0;
}

/** The zeros within a mode's error bound, in arithmetic that resolves any of these clusters. */
export function trueZerosWithin(scene: Scene): (mode: Mode) => number {
  const a = new Arithmetic(420);
  const logF = incomingWave(supportOf(scene, a), extended(a), a);
  return ({ re, im, error, multiplicity }) => {
    const phase = (angle: number): number => {
      const omega = a.add(fromDouble(re, im), fromDouble(error * Math.cos(angle), error * Math.sin(angle)));
      return logF(negate(timesI(omega))).im;
    };
    const along = (from: number, start: number, to: number, end: number): number => {
      const turn = wrapped(end - start);
      if (Math.abs(turn) < 1.7 || to - from < 1e-3) return turn;
      const middle = phase((from + to) / 2);
      return along(from, start, (from + to) / 2, middle) + along((from + to) / 2, middle, to, end);
    };
    const points = 4 * multiplicity + 1;
    const step = (2 * Math.PI) / points;
    const phases = Array.from({ length: points }, (_, k) => phase(k * step));
    const turned = phases.reduce(
      (sum, start, k) => sum + along(k * step, start, (k + 1) * step, phases[(k + 1) % points]),
      0,
    );
    return Math.round(turned / (2 * Math.PI));
  };
}
