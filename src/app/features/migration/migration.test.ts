import { describe, expect, it } from "vitest";
import { buildPotential } from "../../../potential/build.ts";
import { setNumber } from "../../../scene/paths.ts";
import { PRESETS, presetScene } from "../../../scene/presets.ts";
import { restoreScene } from "../../../scene/restore.ts";
import { solve } from "../../../spectrum/solve.ts";
import type { SweepRun } from "../../state/migration.ts";
import { followNumber } from "./range/follow.ts";
import { pairTracks } from "./identities.ts";
import { parameterAt, parametersOf, suggestSweep } from "../../state/sweep/parameters.ts";
import { pinnedModes } from "../../state/sweep/pin.ts";
import { valueIn } from "../../state/sweep/range.ts";

const cut = presetScene("outer-cut");

function numbersIn(value: unknown, path: string): string[] {
  if (typeof value === "number") return [path];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => numbersIn(part, `${path}.${key}`));
}

describe.each(PRESETS)("the preset $id", ({ scene }) => {
  it("has a name for every number", () => {
    const paths = [...numbersIn(scene.background, "background"), ...numbersIn(scene.layers, "layers")];
    expect(paths.filter((path) => !parameterAt(scene, path))).toEqual([]);
  });

  it("is offered only ranges that it allows", () => {
    const refused = parametersOf(scene).filter(({ path }) => {
      const { from, to } = suggestSweep(scene, path);
      try {
        buildPotential(restoreScene(setNumber(scene, path, to)));
        return from === to;
      } catch {
        return true;
      }
    });
    expect(refused.map(({ path }) => path)).toEqual([]);
  });
});

it("a sweep holds while only its own number or the window changes", () => {
  const run = { scene: cut, options: suggestSweep(cut, "layers.0.at.r") } as SweepRun;
  expect(valueIn(run, { ...setNumber(cut, "layers.0.at.r", 7), window: undefined })).toBe(7);
  expect(valueIn(run, setNumber(cut, "background.l", 3))).toBeUndefined();
  expect(valueIn(run, { ...cut, layers: [] })).toBeUndefined();
});

it("a path keeps to its point of a curve when another is removed", () => {
  const curve = (...xs: number[]) => ({
    ...cut,
    layers: [{ kind: "curve", join: "linear", points: xs.map((x) => [x, 1]) }],
  });
  const followed = (...xs: number[]) =>
    followNumber({ param: "layers.0.points.2.1" }, curve(0, 1, 2, 3), curve(...xs))?.param;
  expect(followed(0, 2, 3)).toBe("layers.0.points.1.1");
  expect(followed(0, 1, 2.5, 3)).toBe("layers.0.points.2.1");
  expect(followed(0, 1, 3)).toBeUndefined();
});

it("a track is paired with the mode on it, and with none when two are as likely", () => {
  const track = (im: number) => ({ points: [0, 1].map((value) => ({ value, re: value, im, error: 1e-12 })) });
  const mode = (re: number, im: number) => ({ re, im, error: 1e-12 });
  expect(pairTracks([track(-1), track(-3)], 0.5, [mode(0.5, -3.1), mode(0.6, -1)])).toEqual([
    [0, 1],
    [1, 0],
  ]);
  expect(pairTracks([track(-1), track(-1.1)], 0.5, [mode(0.5, -1.04), mode(0.5, -1.06)])).toEqual([]);
});

it("a pinned mode keeps the horizon radius that it was pinned with", () => {
  const spectrum = solve(cut);
  const pinned = { scene: cut, spectrum, ids: spectrum.modes.map((_, index) => index + 5) };
  const { background } = setNumber(cut, "background.rh", 1.5);
  expect(pinnedModes(pinned, background, "M").get(5)?.re).toBe(spectrum.modes[0].re / 2);
});
