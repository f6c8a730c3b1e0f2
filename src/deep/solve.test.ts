/** Windows, clusters and bounds that need more digits than doubles have, against exact series and closed forms. */
import { describe, expect, it } from "vitest";
import { run } from "../../test/support/command.ts";
import { slow } from "../../test/support/effort.ts";
import { referenceCase } from "../../test/support/reference.ts";
import { FLAT, box, expectModes, sceneOf } from "../../test/support/scenes.ts";
import { solve } from "../index.ts";
import { METHODS } from "../methods/index.ts";
import type { Scene, Window } from "../scene/types.ts";
import { contains, distance } from "../spectrum/scan/contour.ts";
import { solve as inDoubles } from "../spectrum/solve.ts";

/** The references are read as doubles. */
const rounded = ({ re, im }: { re: number; im: number }) => ({ re, im, error: Number.EPSILON * Math.hypot(re, im) });
const poschlTeller = (height: number, window: Window): Scene => ({
  version: 1,
  background: { kind: "poschl-teller", height, width: 1 },
  layers: [],
  window,
});

describe("a window too deep for doubles", () => {
  it.each<[string, Window?]>([
    ["poschl-teller-cut", { re: [5, 8], im: [-27, -22] }],
    ...slow<[string, Window?]>(["outer-cut-2"], ["outer-cut-10"], ["poschl-teller-cut"], ["poschl-teller"]),
  ])(
    "has every mode of %s, numbered",
    (name, part) => {
      const { scene, modes } = referenceCase(`../deep/${name}`);
      const window = part ?? scene.window!;
      expect(inDoubles({ ...scene, window }).complete).toBe(false);
      const spectrum = solve({ ...scene, window });
      const inside = modes.filter((mode) => contains(window, mode));
      expectModes(spectrum, inside.map(rounded), 1e-11);
      expect(spectrum.modes.map(({ n }) => n)).toEqual(inside.map((mode) => modes.indexOf(mode)));
      expect(spectrum).toMatchObject({ warnings: [], excluded: [] });
    },
    600_000,
  );

  // The eight modes above the special frequency ring, and it does not.
  it.each(slow("schwarzschild"))(
    "has every mode of %s, beside the branch cut",
    (name) => {
      const { scene, modes } = referenceCase(`../deep/${name}`);
      const spectrum = solve(scene);
      expectModes(spectrum, modes.map(rounded), 1e-11);
      expect(spectrum.modes.map(({ n }) => n)).toEqual(modes.map((_, k) => k + 8));
    },
    600_000,
  );

  it.each(
    slow<[string, Window, number]>(
      ["../spacetimes/ads-scalar", { re: [0, 40], im: [-50, 0] }, 19],
      ["../spacetimes/massive-ringing", { re: [0.03, 0.6], im: [-5, -3.5] }, 6],
      ["../spacetimes/wormhole-ellis", { re: [0.05, 3], im: [-16, -11] }, 3],
      ["metric-de-sitter", { re: [0, 1], im: [-3, 0] }, 45],
    ),
  )(
    "is complete for %s, and the Taylor method finds its deepest mode within the bound",
    (name, window, count) => {
      const scene = { ...referenceCase(name).scene, window };
      expect(inDoubles(scene).complete).toBe(false);
      const { modes, complete } = solve(scene);
      expect({ complete, count: modes.length }).toEqual({ complete: true, count });
      const deepest = modes[modes.length - 1];
      expect(distance(METHODS.taylor.prepare(scene, {})(deepest)!, deepest)).toBeLessThanOrEqual(deepest.error);
    },
    600_000,
  );

  it("keeps a double root as one mode", () => {
    const spectrum = solve(poschlTeller(0.25, { re: [-0.5, 0.5], im: [-21, -19] }));
    expectModes(
      spectrum,
      [-19.5, -20.5].map((im) => ({ re: 0, im, multiplicity: 2 })),
      1e-13,
    );
    expect(spectrum.modes.map(({ kind }) => kind)).toEqual(["damped", "damped"]);
  });

  it("makes no mode of a pole whose residue vanishes", () => {
    expectModes(solve(poschlTeller(-2, { re: [-0.5, 0.5], im: [-41.3, -38.7] })), [], 0);
  });

  it("gives what doubles reach when it is past the limit on digits, and names a depth that is not", () => {
    const scene = { ...referenceCase("../deep/outer-cut-2").scene, window: { re: [0.3, 30], im: [-900, 0] } };
    const { modes, complete, warnings, excluded } = solve(scene);
    expect(complete).toBe(false);
    expect(modes.length).toBeGreaterThan(12);
    expect(excluded).toMatchObject([{ reason: "untrusted", im: [-900, expect.any(Number)] }]);
    expect(warnings).toEqual([expect.stringMatching(/limit of 500 digits \(one that ends at Im ω = -1\d\d /)]);
  });
});

describe("what doubles leave blurred", () => {
  it.each(["four-barriers", "three-wells"])("%s has each mode apart", (name) => {
    const { scene, modes } = referenceCase(`../clusters/${name}`);
    expectModes(solve(scene), modes.map(rounded), 1e-12);
  });

  it("two modes that have all but met are parted", () => {
    // They meet at a height of 1.756915359562580612…, and part as the square root of the difference.
    const scene = sceneOf(FLAT, [box(0, 1, 1.7569153595625806)], [-0.5, 0.5, -2.5, -1.5]);
    expect(inDoubles(scene).modes.map(({ multiplicity }) => multiplicity)).toEqual([2]);
    const spectrum = solve(scene);
    const exact = solve(scene, { method: "closed-form", digits: 25 });
    expect(exact.modes).toHaveLength(2);
    expectModes(spectrum, exact.modes, 1e-14);
  });
});

describe("a guess", () => {
  const { scene, modes } = referenceCase("../deep/poschl-teller-cut");

  it.each([
    [1, 0.3],
    [13, 0.2],
  ])("gives the nearest mode, overtone %d, whatever the window", (n, off) => {
    const near = { re: -modes[n].re - off, im: modes[n].im + off };
    expectModes(solve(scene, { near }), [rounded({ re: -modes[n].re, im: modes[n].im })], 1e-11);
  });

  it.each(slow(27))(
    "gives Schwarzschild's scalar mode with l = %d that QuasinormalModes.jl counts as the 27th",
    (l) => {
      const hole = { version: 1, background: { kind: "regge-wheeler", rh: 2, l, s: 0 }, layers: [] };
      const spectrum = solve(hole, { near: { re: 4.7, im: -5.35 } });
      // By Leaver's fraction. The published value is 7e-13 from it.
      expectModes(spectrum, [rounded({ re: 4.709291882496536, im: -5.361359028158158 })], 1e-11);
      const [{ re, im }] = spectrum.modes;
      expect(Math.hypot(re - 4.709291882495821, im + 5.361359028157972)).toBeLessThan(1e-11);
    },
    600_000,
  );

  it("is taken by the command, with any number of digits up to 100", async () => {
    const file = `#scene=${encodeURIComponent(JSON.stringify(poschlTeller(4, { re: [0, 1], im: [0, 1] })))}`;
    const { status, stdout } = await run(["solve", file, "--near=2,-1.4", "--digits=100", "--json"]);
    expect(status).toBe(0);
    const [{ text }] = JSON.parse(stdout).modes;
    // Re ω = √15 / 2
    const miss = 4n * BigInt(text.re.replace(".", "")) ** 2n - 15n * 10n ** 198n;
    expect(Math.abs(Number(miss))).toBeLessThan(16e99);
    expect(text.im).toBe("-1.5".padEnd(102, "0"));
  });

  it.each([
    [["--near=1"], /--near: expected two numbers/],
    [["--near=1,x"], /--near: expected two numbers/],
    [["--near=1,-1", "--re=0:2"], /--near: .*leave out --re/],
  ])("is refused as %j", async (flags, message) => {
    expect(await run(["solve", "#preset=outer-cut", ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
