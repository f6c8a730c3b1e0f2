/** A solved point on a path of scenes, with every mode's velocity along the path. */
import { areMirrors, isMirrorImage, mirrorOf } from "../../potential/symmetry.ts";
import type { Scene, Window } from "../../scene/types.ts";
import { modulus, plus, scaled } from "../scan/arithmetic.ts";
import type { Solver } from "../solve.ts";
import type { Exclusion, Mode, Point, Spectrum } from "../types.ts";

/** Scenes that change continuously with t. Each has a window. */
export type Path = (t: number) => Scene;

/** One zero of the determinant. A double mode is two members, and every mirror image is one too. */
export interface Member extends Point {
  error: number;
  /** dω/dt; 0 where it is lost in the noise. */
  velocity: Point;
  /** d²ω/dt², once a step has shown it. It only sharpens the solver's first guess. */
  acceleration: Point;
  /** Its index in `spectrum.modes`, or −1 for a mirror image outside the window. */
  mode: number;
}

export interface Station {
  t: number;
  spectrum: Spectrum;
  members: Member[];
  /** The part of the window that was searched. */
  searched: Window;
  branchCut: boolean;
  /** See `kindOf`. */
  kind?: string;
}

/** Velocities are differences over this fraction of a step: far above the noise, and far below the curvature. */
export const NUDGE = 1e-5;
const AT_REST: Point = { re: 0, im: 0 };

function searchedOf({ window, excluded }: Spectrum): Window {
  const bottom = excluded.find((part: Exclusion): boolean => part.reason === "untrusted")?.im[1] ?? window.im[0];
  return { re: window.re, im: [bottom, window.im[1]] };
}

/** `step` is the signed distance in t to a neighbouring station. */
export function stationOf(solver: Solver, path: Path, t: number, step: number, spectrum: Spectrum): Station {
  const nudge = NUDGE * step;
  const { shifts, ...rest } = solver.drift(path(t + nudge), searchedOf(spectrum), spectrum.modes);
  return { t, spectrum, members: membersOf(spectrum, shifts, nudge), searched: searchedOf(spectrum), ...rest };
}

/** A station at t = 1 that belongs to no path. */
export function restingStation(spectrum: Spectrum): Station {
  return { t: 1, spectrum, members: membersOf(spectrum, [], 1), searched: searchedOf(spectrum), branchCut: false };
}

function membersOf({ modes }: Spectrum, shifts: Point[], nudge: number): Member[] {
  const members: Member[] = [];
  modes.forEach(({ re, im, error, multiplicity }: Mode, mode: number): void => {
    const shift = shifts.at(mode) ?? AT_REST;
    const isClear = multiplicity === 1 && Math.hypot(shift.re, shift.im) > error;
    const velocity = isClear ? { re: re === 0 ? 0 : shift.re / nudge, im: shift.im / nudge } : AT_REST;
    // Mirror images are neighbours in the list.
    const isMirrored = re === 0 || [modes[mode + 1], modes[mode - 1]].some((other) => areMirrors(other, modes[mode]));
    for (let copy = 0; copy < multiplicity; copy++) {
      const member = { re, im, error, velocity, acceleration: AT_REST, mode };
      members.push(member);
      if (!isMirrored) members.push({ ...mirrorOf(member), velocity: mirrorOf(velocity), mode: -1 });
    }
  });
  return members;
}

/** Where the modes of a station are expected at t. */
export function forecast({ members, t: from }: Station, t: number): Point[] {
  return members
    .filter((member: Member): boolean => !isMirrorImage(member))
    .map((member: Member): Point => {
      const travel = scaled(member.velocity, t - from);
      const bend = scaled(member.acceleration, (t - from) ** 2 / 2);
      return plus(member, modulus(bend) < modulus(travel) / 2 ? plus(travel, bend) : travel);
    });
}

/** Solves at t, starting from the forecast of a station nearby. */
export function solveStation(solver: Solver, path: Path, t: number, step: number, near?: Station): Station {
  return stationOf(solver, path, t, step, solver.solve(path(t), near && forecast(near, t)));
}

/** The cubic through a mode's two places and velocities, a fraction s of the way along a step of this length. */
export function between(from: Member, to: Member, step: number, s: number): Point {
  const along = (part: "re" | "im"): number => {
    const change = to[part] - from[part];
    return (
      from[part] +
      s * change +
      s * (1 - s) * ((1 - s) * (step * from.velocity[part] - change) - s * (step * to.velocity[part] - change))
    );
  };
  return { re: along("re"), im: along("im") };
}
