/** Each preset is solved, and held to what its sentence says. */
import { expect, test } from "vitest";
import { THOROUGH } from "../../../../test/support/effort.ts";
import { buildPotential } from "../../../potential/build.ts";
import { readLink } from "../../../scene/links.ts";
import { PRESETS } from "../../../scene/presets.ts";
import { solve } from "../../../spectrum/solve.ts";
import type { Mode, Point } from "../../../spectrum/types.ts";
import { presetsMatching } from "./search.ts";

const sceneOf = (link: string) => readLink(`#preset=${link}`).scene!;
function modesOf(link: string, kind: Mode["kind"] = "ringing") {
  const { modes, complete } = solve(sceneOf(link));
  expect(complete).toBe(true);
  return modes.filter((mode) => mode.kind === kind);
}
const steps = (values: number[]) => values.slice(1).map((value, k) => value - values[k]);
const pitches = (modes: Mode[]) => modes.map(({ re }) => re).toSorted((a, b) => a - b);
const depths = (modes: Mode[]) => modes.map(({ im }) => -im);
const shift = (mode: Point, from: Point) =>
  Math.hypot(mode.re - from.re, mode.im - from.im) / Math.hypot(from.re, from.im);
const fundamental = () => modesOf("schwarzschild")[0];

const CLAIMS: Record<string, () => void> = {
  "outer-cut": () => {
    const row = modesOf("outer-cut&rc=20");
    expect(row.length).toBeGreaterThan(3 * modesOf("outer-cut").length);
    expect(Math.max(...depths(row))).toBeLessThan(1);
  },
  "phase-diagram": () => {
    const moved = (at: number) => shift(modesOf(`phase-diagram&at=${at}`)[0], fundamental());
    expect([moved(10) < 0.01, moved(40) > 0.1]).toEqual([true, true]);
  },
  "inner-cut": () => {
    const size = (link: string) => Math.hypot(modesOf(link)[0].re, modesOf(link)[0].im);
    expect(size("inner-cut&rc=8")).toBeLessThan(size("inner-cut") / 2);
  },
  "square-barrier": () => {
    for (const width of [1, 2])
      expect(steps(pitches(modesOf(`square-barrier&to=${width}&re=200:210&im=-15:0`))).at(-1)).toBeCloseTo(
        Math.PI / width,
        2,
      );
  },
  schwarzschild: () => {
    const modes = modesOf("schwarzschild");
    expect(modes).toHaveLength(7);
    expect(modes.map(({ re }) => re)).toEqual(pitches(modes).toReversed());
  },
  "reissner-nordstrom": () => {
    const pitch = [0, 0.8, 0.95].map((Q) => modesOf(`reissner-nordstrom&Q=${Q}`)[0].re);
    expect(Math.min(...steps(pitch))).toBeGreaterThan(0.03);
  },
  "de-sitter": () => {
    const links = ["de-sitter", "de-sitter&Lambda=0.08"];
    const [before, after] = links.map((link) => modesOf(link)[0]);
    expect(after.re).toBeLessThan(0.7 * before.re);
    expect(-after.im).toBeLessThan(-0.7 * before.im);
    const [wide, narrow] = links.map((link) => buildPotential(sceneOf(link)).background.chart!);
    expect(narrow.outer - narrow.inner).toBeLessThan((wide.outer - wide.inner) / 2);
  },
  bardeen: () => {
    const [before, after] = ["bardeen", "bardeen&g=0.7"].map((link) => modesOf(link)[0]);
    expect(after.re).toBeGreaterThan(1.03 * before.re);
    expect(-after.im).toBeLessThan(-0.95 * before.im);
  },
  "thin-shell": () => {
    const [modes, alone] = [modesOf("thin-shell"), fundamental()];
    expect(modes.filter((mode) => shift(mode, alone) < 0.15).map(({ re }) => re > alone.re)).toEqual([false, true]);
    expect(modes.length).toBeGreaterThan(8);
  },
  "distant-bump": () => {
    expect(shift(modesOf("distant-bump")[0], fundamental())).toBeGreaterThan(0.5);
    const { value, background } = buildPotential(sceneOf("distant-bump"));
    const peak = Math.max(...Array.from({ length: 100 }, (_, k) => value(k / 25)));
    expect(peak / (value(30) - background.value(30)) / 6000).toBeCloseTo(1, 1);
  },
  staircase: () => {
    const modes = modesOf("staircase");
    expect(modes.length).toBeGreaterThan(15);
    expect(Math.max(...depths(modes))).toBeLessThan(-modesOf("schwarzschild")[1].im);
  },
  echoes: () => {
    const trapped = modesOf("echoes").slice(0, 4);
    expect(Math.max(...depths(trapped))).toBeLessThan(-fundamental().im / 100);
    for (const step of steps(pitches(trapped))) expect(step / trapped[0].re).toBeCloseTo(0.93, 0.8);
  },
  boltzmann: () => {
    const modes = modesOf("boltzmann");
    expect(modes.length).toBeGreaterThan(5);
    expect(modes.map(({ re }) => re)).toEqual(pitches(modes));
  },
  "phase-wall": () => {
    const [before, after] = ["phase-wall", "phase-wall&phi=2"].map((link) => pitches(modesOf(link)).slice(0, 4));
    after.forEach((pitch, k) => expect(pitch - before[k]).toBeCloseTo(-0.5 / 44, 2));
  },
  "poschl-teller": () => {
    const modes = modesOf("poschl-teller");
    expect(depths(modes)).toEqual([0.5, 1.5, 2.5, 3.5].map((depth) => expect.closeTo(depth, 8)));
    for (const { re } of modes) expect(re).toBeCloseTo(Math.sqrt(3) / 2, 8);
  },
  "double-barrier": () => {
    const trapped = modesOf("double-barrier").filter(({ re }) => re ** 2 < 10);
    expect(trapped).toHaveLength(2);
    expect(Math.max(...depths(trapped))).toBeLessThan(1e-3);
  },
  "square-well": () => {
    // A well of depth D and width L has ⌈L√D / π⌉ bound states.
    expect(modesOf("square-well", "growing")).toHaveLength(2);
    expect(modesOf("square-well&height=-12", "growing")).toHaveLength(3);
  },
  blank: () => expect(modesOf("blank")).toEqual([]),
};

const first = (link: string) => modesOf(link)[0];
const potentialOf = (link: string) => buildPotential(sceneOf(link));

/** These solve again with other numbers, which is left to the slow tier. */
const SPACETIME_CLAIMS: Record<string, () => void> = {
  "massive-shell": () => {
    expect(potentialOf("massive-shell").junctions).toHaveLength(1);
    const [near, far] = ["massive-shell", "massive-shell&a=20"].map((link) => modesOf(link));
    expect(far.length).toBeGreaterThan(2 * near.length);
    expect(far[1].im).toBeGreaterThan(0.7 * near[1].im);
  },
  halo: () => {
    const heavier = modesOf("halo&Mh=2");
    modesOf("halo").forEach(({ re }, k) => expect(heavier[k].re / re).toBeCloseTo(0.92, 2));
  },
  star: () => {
    const hasWell = (link: string) => {
      const { value, junctions } = potentialOf(link);
      return value(junctions[0] + 0.01) > value(junctions[0]);
    };
    expect(["star&a=2.4", "star&a=3.5"].map(hasWell)).toEqual([true, false]);
    expect(first("star&a=2.4").im / first("star").im).toBeLessThan(0.05);
  },
  gravastar: () => expect(first("gravastar&a=2.05").im / first("gravastar").im).toBeLessThan(0.1),
  "thin-shell-wormhole": () => {
    expect(potentialOf("thin-shell-wormhole").background.geometry!.junctions[0].density).toBeLessThan(0);
    modesOf("thin-shell-wormhole").forEach(({ parity }, k) => expect(parity).toBe(k % 2 ? "odd" : "even"));
  },
  ellis: () => {
    const wider = modesOf("ellis&a=2");
    modesOf("ellis").forEach(({ re, im }, k) => expect(shift(wider[k], { re: re / 2, im: im / 2 })).toBeLessThan(1e-9));
  },
  "damour-solodukhin": () =>
    expect(modesOf("damour-solodukhin&lambda=0.01").length).toBeGreaterThan(2 * modesOf("damour-solodukhin").length),
  "simpson-visser": () => {
    const links = ["simpson-visser&a=1.99", "simpson-visser&a=2.01"];
    expect(links.map((link) => potentialOf(link).background.chart!.horizon !== undefined)).toEqual([true, false]);
    expect(first("simpson-visser&a=2.2").im / first("simpson-visser").im).toBeLessThan(0.02);
  },
  hayward: () => {
    const [before, after] = ["hayward", "hayward&L=0.7"].map(first);
    expect(after.re).toBeGreaterThan(1.02 * before.re);
    expect(-after.im).toBeLessThan(-0.95 * before.im);
  },
  "gauss-bonnet": () => expect(first("gauss-bonnet&alpha=0.8").im / first("gauss-bonnet").im).toBeLessThan(0.9),
  extremal: () => {
    const { value } = potentialOf("extremal");
    expect(value(-1e4) / value(-2e4)).toBeCloseTo(4, 1);
  },
  "anti-de-sitter": () => {
    const gaps = steps(modesOf("anti-de-sitter").map(({ re }) => re));
    expect(gaps).toEqual([1.96, 1.96, 1.96].map((gap) => expect.closeTo(gap, 2)));
  },
  "massive-field": () => {
    expect(first("massive-field&mu=0.3").im / first("massive-field").im).toBeLessThan(0.9);
    const bound = solve({ ...sceneOf("massive-field&mu=0.4&re=0.3:0.3955&im=-0.02:0.01"), sheet: "bound" });
    expect(bound.modes.map(({ re }) => re)).toEqual([expect.closeTo(0.389555663726, 9)]);
  },
};

const isSpacetime = ({ scene }) => scene.background.kind === "spacetime";

test.each(PRESETS.filter(isSpacetime))("$title is complete in its window: $description", ({ id }) => {
  expect(modesOf(id).length).toBeGreaterThan(1);
  expect(SPACETIME_CLAIMS).toHaveProperty(id);
  if (THOROUGH) SPACETIME_CLAIMS[id]();
});

test.each([
  ["NORDSTROM extremal", "extremal"],
  ["anti de sitter", "anti-de-sitter"],
  ["star", "star"],
  ["1812.07114", "simpson-visser"],
  ["no such thing", undefined],
])("a search for %s finds %s first", (query, id) => expect(presetsMatching(query).at(0)?.id).toBe(id));

test.each(PRESETS.filter((preset) => !isSpacetime(preset)))("$title: $description", ({ id }) => {
  expect(CLAIMS).toHaveProperty(id);
  CLAIMS[id]();
});
