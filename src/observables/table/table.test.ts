import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expectRefusal, run } from "../../../test/support/command.ts";
import { THOROUGH, slow } from "../../../test/support/effort.ts";
import { hayward, haywardOptions } from "../../../test/support/hayward.ts";
import { referenceCase } from "../../../test/support/reference.ts";
import { FLAT, box, bump, poschlTeller, sceneOf, shell, wall } from "../../../test/support/scenes.ts";
import { parseScene, solve, table } from "../../index.ts";
import type { Cell, FoundCell } from "./types.ts";

function expectSame(cell: Cell, truth: { re: number; im: number; error?: number }): void {
  expect(cell.re, JSON.stringify(cell)).not.toBeNull();
  const { re, im, error } = cell as FoundCell;
  expect(Math.hypot(re - truth.re, im - truth.im)).toBeLessThanOrEqual(
    error + (truth.error ?? 4e-16 * Math.hypot(re, im)),
  );
  expect(error).toBeLessThan(1e-9 * Math.hypot(re, im));
}

const problems = (cells: Cell[]) => cells.map((cell) => (cell.re === null ? cell.problem : undefined));

describe("a table", () => {
  it("of Hayward's metric equals a single solve for each cell", () => {
    const options = THOROUGH ? haywardOptions() : haywardOptions([0.6, 1], [1]);
    const { rows, complete, warnings } = table(hayward(0.5, 2), options);
    const [gs, ls] = options.vary!.map(({ values }) => values);
    expect(rows.map(({ values }) => values)).toEqual(gs.flatMap((g) => ls.map((l) => [g, l])));
    expect({ complete, warnings }).toEqual({ complete: true, warnings: [] });
    for (const { values, modes } of rows) {
      expect(modes.map(({ n }) => n)).toEqual([0, 1, 2, 3]);
      for (const cell of modes as FoundCell[]) {
        const window = { re: [cell.re - 0.03, cell.re + 0.04], im: [cell.im - 0.04, cell.im + 0.03] };
        const alone = solve({ ...hayward(values[0], values[1]), window }).modes;
        expect(alone.map(({ n }) => n)).toEqual([cell.n]);
        expectSame(cell, alone[0]);
      }
    }
  }, 120_000);

  it("follows Pöschl and Teller's closed form, whatever the scene's window", () => {
    const vary = [{ param: "background.height", values: [400, 1, 30] }];
    for (const { values, modes } of table(sceneOf(poschlTeller(4), [], [0, 1, -1, 0]), { vary, overtones: 3 }).rows)
      for (const cell of modes) expectSame(cell, { re: Math.sqrt(values[0] - 0.25), im: -cell.n - 0.5 });
  });

  it.each<[string, number]>([
    ["outer-cut-10", 8],
    // Their rows of modes run to the right of what sharp reflectors alone would allow.
    ["../deep/outer-cut-2", 6],
    ["../spacetimes/ads-scalar", 3],
    ...slow<[string, number]>(["../deep/outer-cut-2", 14], ["outer-cut-50", 20], ["double-barrier", 4]),
  ])(
    "of %s has its first %d modes in order of damping",
    (name, overtones) => {
      const { scene, modes } = referenceCase(name);
      const ringing = modes.filter(({ re }) => re > 0).toSorted((a, b) => b.im - a.im);
      for (const cell of table(scene, { overtones }).rows[0].modes) expectSame(cell, ringing[cell.n]);
    },
    60_000,
  );

  it("has the least damped modes of a very wide window, on random scenes", () => {
    const tenths = (low: number, high: number) => fc.integer({ min: 10 * low, max: 10 * high }).map((n) => n / 10);
    const layer = fc.oneof(
      fc.tuple(tenths(-2, 2), tenths(0.3, 2), tenths(0.1, 6)).map(([x, width, V]) => box(x, x + width, V)),
      fc.tuple(tenths(-2, 2), tenths(0.1, 2)).map((args) => shell(...args)),
      fc.tuple(tenths(-2, 2), tenths(0.3, 1), tenths(0.1, 6)).map((args) => bump("poschl-teller", ...args)),
      fc.constant(wall(-2.5, 0.5)),
    );
    let compared = 0;
    const runs = { seed: Number(process.env.QNM_SEED ?? 2203), numRuns: THOROUGH ? 16 : 4 };
    // Two endless tails soon need extended precision, and minutes a scene.
    const scenes = fc
      .array(layer, { minLength: 2, maxLength: 3 })
      .filter((layers) => layers.filter(({ kind }) => kind === "bump").length < 2);
    const property = fc.property(scenes, (layers) => {
      const cells = table(sceneOf(FLAT, layers), { overtones: 3 }).rows[0].modes.filter((cell) => cell.re !== null);
      if (cells.length === 0) return;
      const all = solve(sceneOf(FLAT, layers, [1e-6, 80, cells.at(-1)!.im - 0.01, 0.1])).modes;
      for (const cell of cells) expectSame(cell, all[cell.n]);
      compared += cells.length;
    });
    fc.assert(property, runs);
    expect(compared).toBeGreaterThan(2 * runs.numRuns);
  }, 120_000);

  it("goes as deep as a faint barrier's first mode lies", () => {
    const [cell] = table(sceneOf(FLAT, [box(0, 1, 1e-3)]), { overtones: 1 }).rows[0].modes;
    const exact = solve(sceneOf(FLAT, [box(0, 1, 1e-3)], [0.1, 12, -20, 0]), { method: "closed-form" });
    expect(exact.modes[0].im).toBeLessThan(-12);
    expectSame(cell, exact.modes[0]);
  });

  it("says why a cell failed, and keeps the others", () => {
    // Below a height of ¼ every mode is purely damped.
    const { rows, complete, warnings } = table(sceneOf(poschlTeller(4)), {
      vary: [{ param: "background.height", values: [0.2, 4] }],
      overtones: 1,
    });
    expect(rows[0].modes).toEqual([
      { n: 0, re: null, im: null, error: null, problem: expect.stringMatching(/no more ringing/) },
    ]);
    expectSame(rows[1].modes[0], { re: Math.sqrt(3.75), im: -0.5 });
    expect(complete).toBe(false);
    expect(warnings).toEqual([expect.stringMatching(/^At background.height = 0.2: There are no more/)]);
  });

  it("says where a value has left the black hole without its horizon", () => {
    const { rows, warnings } = table(hayward(0.5, 2), { ...haywardOptions([0.5, 1.2], [2]), overtones: 1 });
    expect(rows.map(({ ends }) => ends?.[0])).toEqual(["horizon", "centre"]);
    expect(warnings).toEqual([expect.stringMatching(/^At background.params.g = 1.2, .*inner end is .*centre/)]);
  });

  it("gives no n where it cannot be known", () => {
    const bound = table(referenceCase("../spacetimes/massive-bound").scene, { overtones: 1 });
    expect(problems(bound.rows[0].modes)).toEqual([expect.stringMatching(/^n is not known: infinitely many/)]);
    const gaining = table(sceneOf(FLAT, [{ kind: "wall", at: { x: 0 }, reflectivity: "1.5" }, shell(1, 1)]), {
      overtones: 1,
    });
    expect(problems(gaining.rows[0].modes)).toEqual([expect.stringMatching(/^n is not known: the wall/)]);
  });

  it("leaves a combination that the scene refuses to its own row", () => {
    const vary = [
      { param: "layers.0.from.x", values: [0, 2] },
      { param: "layers.0.to.x", values: [3, 1] },
    ];
    const { rows } = table(sceneOf(FLAT, [box(0, 1, 1)]), { vary, overtones: 1 });
    expect(rows.flatMap(({ modes }) => problems(modes))).toEqual([
      undefined,
      undefined,
      undefined,
      expect.stringMatching(/^Not solved: layers.0/),
    ]);
  });

  it("sets WKB beside the mode, or says why not", () => {
    const [{ modes }] = table(
      { version: 1, background: { kind: "regge-wheeler", rh: 2, l: 2, s: 2 } },
      { overtones: 1, wkb: 3 },
    ).rows;
    const near = (value: number, digits: number) => expect.closeTo(value, digits);
    expect(modes[0].wkb).toEqual({ re: near(0.373162, 6), im: near(-0.089217, 6), relativeError: near(0.001484, 5) });
    const declined = table("#preset=double-barrier", { overtones: 1, wkb: 3, pade: true });
    expect(declined).toMatchObject({
      complete: true,
      rows: [{ modes: [{ wkb: null }] }],
      warnings: [expect.stringMatching(/^WKB needs/)],
    });
  });

  it("has more digits than doubles when asked", () => {
    const text = (digits: number) =>
      (table(sceneOf(poschlTeller(4)), { overtones: 1, digits }).rows[0].modes[0] as FoundCell).text;
    // √15 / 2
    expect(text(22)).toEqual({ re: "1.936491673103708442590", im: "-0.5000000000000000000000" });
    expect(text(4)).toEqual({ re: "1.936", im: "-0.5000" });
  });
});

describe("the table command", () => {
  const BARRIER = ["table", "#preset=square-barrier", "--overtones=2", "--vary=layers.0.height=1,2"];

  it("prints what the library returns, a line for each cell, or LaTeX that opens again", async () => {
    const result = table(BARRIER[1], { overtones: 2, vary: [{ param: "layers.0.height", values: [1, 2] }] });
    expect(JSON.parse((await run([...BARRIER, "--json"])).stdout)).toEqual(result);
    const { re, im, error } = result.rows[1].modes[0];
    const lines = (await run([...BARRIER, "--csv"])).stdout.split("\n");
    expect([lines[0], lines[3]]).toEqual(["layers.0.height,n,re,im,error", `2,0,${re},${im},${error}`]);
    expect((await run([...BARRIER, "--digits=4"])).stdout).toMatch(/^1 +0 +4\.630 +-5\.219 /m);
    const latex = (await run([...BARRIER, "--latex"])).stdout;
    expect(latex).toContain("With 1 layer on top: barrier.");
    const { view } = parseScene(latex);
    expect(view).toMatchObject({ table: { open: true, overtones: 2, vary: [{ values: [1, 2] }] } });
  });

  it("exits with 3 if a cell is missing", async () => {
    expect(await run(["table", "#preset=blank", "--overtones=1"])).toMatchObject({
      status: 3,
      stdout: expect.stringMatching(/V = 0 has no modes/),
    });
  });

  it.each([
    [["--vary=background.Q=1"], /background.Q: there is no "Q" here/],
    [["--vary=background.l=2,2.5"], /background.l: the scene refuses the value 2.5: /],
    [["--vary=layers.0.at.r=3,0.5", "--vary=background.l=2,3"], /layers.0.at.r: the scene refuses the value 0.5: /],
    [["--vary=layers.0.at.r=0.5", "--vary=background.l=2,3"], /layers.0.at.r.* 0.5/],
    [
      ["--vary=background.l=2...1000", "--overtones=3"],
      /--vary: this table has 999 × 3 = 2,997 cells, past the limit of 2,000/,
    ],
    [["--vary=background.l=2", "--vary=background.l=3"], /varied twice/],
    [["--vary=window.re.0=1"], /do not depend on this/],
    [["--vary=background.l"], /--vary: expected PATH=/],
    [["--vary=background.l=2,x"], /--vary background.l: "x" is not a number/],
    [["--overtones=0"], /--overtones: expected a whole number from 1 to 100/],
    [["--wkb=14"], /--wkb: expected a whole number from 1 to 13/],
    [["--pade"], /--pade: /],
    [["--latex", "--json"], /cannot be used with/],
  ])("refuses %j", async (flags, cause) => {
    expectRefusal(await run(["table", "#preset=outer-cut", "--overtones=1", ...flags]), cause);
  });
});
