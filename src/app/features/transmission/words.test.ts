import { expect, it } from "vitest";
import { Greybody } from "../../../observables/transmission/curve.ts";
import { sharpPeaks } from "../../../observables/transmission/peaks.ts";
import { buildPotential } from "../../../potential/build.ts";
import { presetScene } from "../../../scene/presets.ts";
import { PLAIN } from "../../state/frequency.ts";
import { aroundPeak } from "./range.ts";
import { storyOf } from "./words.ts";

const scene = presetScene("double-barrier");
const peaksIn = (range) => sharpPeaks(scene, new Greybody(scene), range);

it("a peak is sharp in every range that holds it", () => {
  const { peaks } = peaksIn([0, 7]);
  expect(peaks.length).toBeGreaterThan(2);
  for (const { mode } of peaks) {
    for (const range of [aroundPeak(mode), [mode.re + mode.im / 2, mode.re - mode.im / 2], [0, 30]])
      expect(peaksIn(range).peaks.some((peak) => Math.abs(peak.mode.re - mode.re) < 1e-9)).toBe(true);
  }
});

it("a peak that has only left the range is said to lie outside it", () => {
  const story = (range) => storyOf({ potential: buildPotential(scene), sharp: peaksIn([0, 7]), range }, PLAIN);
  expect(story([1.18, 1.19])).toContain("in this range is 5.8e−6 wide");
  expect(story([1.19, 1.2])).toMatch(/nearest sharp peak lies outside this range, at ω\s=\s1\.186258\.$/);
});
