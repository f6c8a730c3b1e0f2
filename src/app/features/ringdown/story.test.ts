import { expect, it } from "vitest";
import { evolve } from "../../../observables/evolve/evolve.ts";
import { leadingModes, shiftOfFundamental } from "../../../observables/leading-modes.ts";
import { buildPotential } from "../../../potential/build.ts";
import { presetScene } from "../../../scene/presets.ts";
import { PLAIN } from "../../state/frequency.ts";
import { firstEcho } from "../../../observables/arrivals.ts";
import { chooseSetup, ranksAfter } from "./settings.ts";
import { storyOf } from "./story.ts";

const ZOOMED = { re: [0.6, 1], im: [-0.4, -0.15] };

function story(scene, settings = {}) {
  const potential = buildPotential(scene);
  const [leading, background] = [leadingModes(scene), leadingModes({ ...scene, layers: [] })];
  const setup = chooseSetup(potential, settings, leading.growth ?? 0);
  const own = evolve(scene, setup);
  const bare = evolve({ ...scene, layers: [] }, { ...setup, samples: own.t.length }).psi;
  const outlook = { growth: leading.growth, shift: shiftOfFundamental(leading, background) };
  return storyOf({ ...own, ...outlook, bare, potential, setup, echo: firstEcho(potential, setup) }, false, PLAIN);
}

it("the shift of the least damped mode is that of n = 0, in any window", () => {
  const scene = { ...presetScene("distant-bump"), window: ZOOMED };
  const [own, bare] = [leadingModes(scene), leadingModes({ ...scene, layers: [] })];
  expect(own.fundamental.n).toBe(0);
  expect(shiftOfFundamental(own, bare)).toBeCloseTo(0.61, 2);
});

it("a mode grows though the window does not show it", () => {
  // The ground state of the well has k tan k = κ with k² + κ² = 5, so κ = 1.9627 and ln 2 / κ = 0.353.
  expect(story({ ...presetScene("square-well"), window: ZOOMED })).toMatch(/^A mode grows.* 0\.35\.$/);
});

it("a signal that the layers shut out differs by about the whole of the other", () => {
  const wall = { kind: "box", from: { x: 0 }, to: { x: 1 }, height: 100 };
  const text = story(
    { version: 1, background: { kind: "flat" }, layers: [wall] },
    { pulseAt: -3, pulseWidth: 0.5, observer: 3, until: 10 },
  );
  expect(text).toContain("100% of the higher peak");
});

it("no figure is given for a pulse that is behind a wall or still on its way", () => {
  const scene = { version: 1, background: { kind: "flat" }, layers: [presetScene("echoes").layers[0]] };
  expect(story(scene, { pulseAt: -26, pulseWidth: 1.2, until: 30 })).toMatch(/^The pulse stands behind the wall/);
  expect(story(scene, { pulseAt: 5, pulseWidth: 1, observer: 15, until: 7 })).toMatch(/^The pulse has not reached/);
});

it("a mode that is switched off stays so when its rank changes", () => {
  const voices = (...ids) => ids.map((id) => ({ id }));
  expect(ranksAfter([0, 2], voices(7, 8, 9), voices(8, 9))).toEqual([1]);
});
