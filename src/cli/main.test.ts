/** The command, in this process; and built, as a user runs it, for its pipes, exit statuses and server. */
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { THOROUGH } from "../../test/support/effort.ts";
import { refusedCases } from "../../test/fixtures/limits.ts";
import { expectRefusal, run } from "../../test/support/command.ts";
import { referenceCase } from "../../test/support/reference.ts";
import { shellSignal } from "../../test/support/waves.ts";
import { evolve, solve, sweep, transmit } from "../index.ts";
import { presetScene } from "../scene/presets.ts";

const COMMAND = "dist/package/cli.js";
const scene = presetScene("outer-cut");
const changed = (change: object) => JSON.stringify({ ...scene, ...change });

function runBuilt(args: string[], input: string | Uint8Array = "") {
  return spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: "utf8", timeout: 30_000 });
}

beforeAll(() => {
  execFileSync(process.execPath, ["scripts/run.mjs", "prepare"]);
});

describe("sweep", () => {
  const range = (param: string, from: string, to: string, steps: string) => [
    "--param",
    param,
    "--from",
    from,
    "--to",
    to,
    "--steps",
    steps,
  ];
  const barrier = ["sweep", "#preset=square-barrier", ...range("layers.0.height", "1", "4", "2")];

  it("prints tracks and events as JSON, and the library returns the same", async () => {
    const { status, stdout } = await run([...barrier, "--log", "--re=-1:6", "--json"]);
    const { tracks, events, window } = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(tracks[0].points.map(({ value }: { value: number }) => value)).toEqual([1, 2, 4]);
    expect(events).toEqual([
      { kind: "collision", value: expect.closeTo(1.75691535956258, 8), re: 0, im: expect.closeTo(-2, 6) },
    ]);
    expect(window.re).toEqual([-1, 6]);
    const options = { param: "layers.0.height", from: 1, to: 4, steps: 2, scale: "log" } as const;
    expect(sweep({ ...presetScene("square-barrier"), window }, options)).toEqual(JSON.parse(stdout));
  });

  it("has the events in its CSV and its table", async () => {
    const rows = (await run([...barrier, "--csv"])).stdout.trim().split("\n");
    expect(rows[0]).toBe("track,value,re,im,error,event");
    expect(new Set(rows.map((row) => row.split(",").length))).toEqual(new Set([6]));
    expect(rows.at(-1)).toMatch(/^,1\.7569153\d*,0,.*,,collision$/);
    expect((await run(barrier)).stdout).toMatch(/^collision +1\.75691536 +0 +-2$/m);
  });

  it("exits 3 with its tracks when a spectrum is not complete", async () => {
    const args = ["#preset=outer-cut", ...range("layers.0.at.r", "2", "2.001", "1"), "--re=0:20", "--im=-60:0"];
    const { status, stdout, stderr } = await run(["sweep", ...args, "--csv"]);
    expect(status).toBe(3);
    expect(stdout).toMatch(/^0,2,0\.72595/m);
    expect(stderr).toContain("not known to be complete");
  });

  it("takes negative ends, and a table", async () => {
    const args = ["sweep", "-", ...range("layers.0.points.1.1", "-2", "-1e0", "1"), "--join=step", "--csv"];
    const { status, stdout } = await run(args, "0 1\n1 2\n2 0\n");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^0,-2,.*\n0,-1,/m);
  });

  it.each([
    [range("layers.0.at.x", "2", "3", "2"), /layers\.0\.at has r/],
    [range("layers.0.at.r", "two", "3", "2"), /--from: expected a number/],
    [range("layers.0.at.r", "2", "3", "0"), /--steps: must be a whole number/],
    [range("layers.0.at.r", "2", "0.5", "2"), /reaches layers\.0\.at\.r = 0\.5/],
    [["--from", "2", "--to", "3", "--steps", "2"], /--param/],
  ])("refuses %j", async (args, cause) => {
    expectRefusal(await run(["sweep", "#preset=outer-cut", ...args]), cause);
  });
});

describe("transmit", () => {
  const shell = JSON.stringify({
    version: 1,
    background: { kind: "flat" },
    layers: [{ kind: "shell", at: { x: 0 }, strength: 2 }],
  });
  const args = ["transmit", "-", "--from", "-1", "--to", "3", "--steps", "2"];

  it("prints a shell's probabilities in each form, and the library returns the same", async () => {
    const { status, stdout } = await run([...args, "--json"], shell);
    const printed = JSON.parse(stdout);
    const near = (values: number[]) => values.map((value) => expect.closeTo(value, 12));
    expect(status).toBe(0);
    expect(printed).toMatchObject({
      omega: [-1, 1, 3],
      transmission: near([0.5, 0.5, 0.9]),
      reflection: near([0.5, 0.5, 0.1]),
    });
    expect(transmit(shell, { from: -1, to: 3, steps: 2 })).toEqual(printed);
    const rows = (await run([...args, "--csv"], shell)).stdout.split("\n");
    expect([rows[0], rows[3]]).toEqual([
      "omega,transmission,reflection",
      `3,${printed.transmission[2]},${printed.reflection[2]}`,
    ]);
    expect((await run(args, shell)).stdout).toMatch(/^ 3 +0\.900000 +0\.100000$/m);
  });

  it.each([
    ["--from one --to 2 --steps 2", /--from: expected a number/],
    ["--from 1 --to 2 --steps 1.5", /--steps: must be a whole number/],
    ["--from 1 --to 1e99 --steps 2", /--to: /],
    ["--from 1 --steps 2", /--to/],
  ])("refuses %s", async (flags, cause) => {
    expectRefusal(await run(["transmit", "#preset=outer-cut", ...flags.split(" ")]), cause);
  });
});

describe("evolve", () => {
  const shells = (strength: number, ...places: number[]) =>
    JSON.stringify({
      version: 1,
      background: { kind: "flat" },
      layers: places.map((x) => ({ kind: "shell", at: { x }, strength })),
    });
  const args = "evolve - --pulse-at -6 --pulse-width 0.5 --observer -2e0 --until 12".split(" ");
  const options = { pulseAt: -6, pulseWidth: 0.5, observer: -2, until: 12 };

  it("prints a shell's signal in each form, and the library returns the same", async () => {
    const { status, stdout } = await run([...args, "--json"], shells(2, 0));
    const printed = JSON.parse(stdout);
    expect(status).toBe(0);
    expect([printed.t[0], printed.t.at(-1)]).toEqual([0, 12]);
    expect(printed.psi).toEqual(printed.t.map((t: number) => expect.closeTo(shellSignal(0, 2, options, t), 7)));
    expect(evolve(shells(2, 0), options)).toEqual(printed);
    expect((await run([...args, "--samples=4", "--csv"], shells(2, 0))).stdout).toMatch(
      /^t,psi\n0,.*\n4,.*\n8,-0\.2.*\n12,.*\n$/,
    );
    expect((await run(args, shells(2, 0))).stdout).toMatch(/^ 4 +0\.50{3,7}$/m);
  });

  it.runIf(THOROUGH)("exits 3 with its signal when the error is large", async () => {
    const flags = "--pulse-at 0.5 --pulse-width 1 --observer 0.5 --until 3 --csv".split(" ");
    const { status, stdout, stderr } = await run(["evolve", "-", ...flags], shells(200, 0, 1));
    expect(status).toBe(3);
    expect(stdout).toMatch(/^t,psi\n0,/);
    expect(stderr).toContain("may be off");
  });

  it.each([
    ["--pulse-at here", /--pulse-at: expected a number/],
    ["--pulse-width -1", /--pulse-width: it must be greater than 0/],
    ["--observer -30", /--observer: it lies behind the wall/],
    ["--until 1e9", /--until: .*past the limit/],
    ["--samples 0", /--samples: /],
  ])("refuses %s", async (flags, cause) => {
    expectRefusal(await run([...args.with(1, "#preset=echoes"), ...flags.split(" ")]), cause);
  });
});

describe("solve with a method", () => {
  it("prints digits as JSON, and the library returns the same", async () => {
    const { status, stdout } = await run([
      "solve",
      "#preset=square-barrier",
      "--method=closed-form",
      "--digits=20",
      "--json",
    ]);
    const printed = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(printed.modes[0].text).toEqual({ re: "0", im: referenceCase("paper-square-barrier").text[0][1] });
    expect(solve("#preset=square-barrier", { method: "closed-form", digits: 20 })).toEqual(printed);
  });

  it("gives the literal matrix's roots with their distance, in its table and its CSV", async () => {
    const args = ["solve", "#preset=outer-cut", "--method", "literal", "--points", "25", "--digits", "16"];
    expect((await run(args)).stdout).toMatch(
      /error +distance\n0 +0\.7259507136060529 +-0\.3551795471295959 +2e-11 +2e-11\n/,
    );
    const [header, first] = (await run([...args, "--csv"])).stdout.split("\n");
    expect(header).toBe("re,im,error,multiplicity,kind,overtone,distance,spurious,text_re,text_im,n");
    expect(first).toMatch(/,false,0\.7259507136060529,-0\.3551795471295959,0$/);
  });

  it("exits 3 when the literal matrix misses a mode", () => {
    const { status, stdout } = runBuilt(["solve", "#preset=square-barrier", "--points=7"]);
    expect(status).toBe(3);
    expect(stdout).toMatch(/Warning: This matrix misses/);
  });

  it.each([
    [["--method", "closed-form"], /--method: The closed form needs/],
    [["--method", "wkb"], /--method.*matrix, literal/],
    [["--digits", "many"], /--digits: expected a whole number/],
    [["--method", "matrix", "--points", "9"], /--points: this option is for the literal method/],
  ])("refuses %j", async (args, cause) => {
    expectRefusal(await run(["solve", "#preset=outer-cut", ...args]), cause);
  });
});

describe("solve", () => {
  it("prints the paper's modes as JSON, and the library returns the same", () => {
    const { status, stdout } = runBuilt(["solve", "-", "--json"], Buffer.from(`\uFEFF${changed({})}`, "utf16le"));
    const printed = JSON.parse(stdout);
    const { modes } = JSON.parse(readFileSync("test/reference/paper-outer-cut-2.json", "utf8"));
    expect(status).toBe(0);
    expect(printed).toMatchObject({
      count: 4,
      complete: true,
      warnings: [],
      modes: modes.map(([re, im]: string[]) => ({ re: expect.closeTo(+re, 11), im: expect.closeTo(+im, 11) })),
    });
    const script = `import { solve, parseScene } from "qnm-lab";
      import { deepStrictEqual } from "node:assert";
      deepStrictEqual(solve(parseScene("#preset=outer-cut")), ${stdout});`;
    expect(spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  it("numbers the overtones in its table, and lists purely damped modes after them", async () => {
    const { stdout } = await run(["solve", "#preset=square-barrier"]);
    expect(stdout).toMatch(/^0 +\d\.\d+ +-5\.21892\d+ +\de-\d+$/m);
    expect(stdout).toMatch(/^- +0 +-4\.13438159\d+ +\de-\d+ +purely damped\n\n(\d+) of \1 modes found/m);
  });

  it("takes one side of the window from an option and the other from the scene", async () => {
    const rows = (await run(["solve", "#preset=outer-cut", "--im=-1.5:0", "--csv"])).stdout.trim().split("\n");
    expect(rows[0]).toBe("re,im,error,multiplicity,kind,overtone,n");
    expect(rows.slice(1).map((row) => row.slice(0, 8))).toEqual(["0.725950", "0.814146"]);
  });

  it("sends all of a long answer down a pipe", () => {
    const { stdout } = runBuilt(["solve", "#preset=square-barrier", "--re=1:2000", "--im=-20:0", "--json"]);
    expect(stdout.length).toBeGreaterThan(65_536);
    expect(JSON.parse(stdout).modes.at(-1).re).toBeGreaterThan(2000 - Math.PI);
  });

  it("exits 3 with its results when the window would need more digits than the limit", async () => {
    const { status, stdout } = await run(["solve", "#preset=outer-cut", "--re=0:60", "--im=-600:0", "--json"]);
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({
      complete: false,
      modes: expect.arrayContaining([expect.objectContaining({ n: 0 })]),
      warnings: [expect.stringContaining("limit of 500 digits")],
    });
  });

  it.each([
    [
      "a cut inside the horizon",
      changed({ layers: [{ kind: "outer-cut", at: { r: 0.5 } }] }),
      /layers\.0\.at.*horizon/,
    ],
    ["l < s", changed({ background: { ...scene.background, l: 1 } }), /background\.l: .*\bs\b/],
    ["an empty window", changed({ window: { re: [1, 1], im: [-1, 0] } }), /window\.re.*empty/],
    ["a reversed window", changed({ window: { re: [0, 1], im: [0, -1] } }), /window\.im.*reversed/],
    ["an unknown field", changed({ "col\nour": 1 }), /col our: unknown field/],
    ["a newer version", changed({ version: 2 }), /version 2, newer/],
    ["a table with a bad row", "0,1\n1,n/a\n2,0", /line 2: .*"n\/a"/],
    ["a table of three columns", "0.5 1 2\n1 2 3\n2 3 4", /3 columns.*--columns=/],
    ["a table with a doubtful number", "0;1\n1;1,250", /"1,250" on line 2.*--decimal=/],
  ])("refuses %s", async (_, input, cause) => {
    expectRefusal(await run(["solve", "-"], input), cause);
  });

  it.each(refusedCases())("refuses input past a limit by name: $name", async ({ text, limit }) => {
    expectRefusal(await run(["solve", "-"], text), new RegExp(limit));
  });

  it("solves a table as a linear curve on the flat background", async () => {
    const table = "{{3, 1}, {2.5`, -5*^-1}, {3/2, 0.8}, {0, 0.3}, {0, 1.5}, {-1, 2}, {-2, 0}}";
    const { stdout } = await run(["solve", "-", "--re=-0.3:12", "--im=-2.5:0.5", "--json"], table);
    expect(JSON.parse(stdout).modes).toMatchObject(
      referenceCase("drawn-linear").modes.map(({ re, im }) => ({
        re: expect.closeTo(re, 10),
        im: expect.closeTo(im, 10),
      })),
    );
  });

  it("reads a table by the columns, join and decimal mark that are asked for", async () => {
    const options = ["--columns=b,1", "--join=step", "--decimal=comma", "--re=-0.5:29", "--im=-9:0.3", "--csv"];
    const { stdout } = await run(["solve", "-", ...options], "a;b;c\n1,000;0;7\n5;1,000;8");
    expect(stdout).toBe((await run(["solve", "#preset=square-barrier", "--csv"])).stdout);
  });
});

it.each([
  ["solve", /FILE/],
  ["solve absent.json", /absent\.json.*no such file/],
  ["solve src", /folder/],
  ["solve #z=AAAA", /damaged/],
  ["solve #preset=outer-cut --re=2:1", /--re.*reversed/],
  ["solve #preset=outer-cut --im=deep", /--im.*A:B/],
  ["solve #preset=outer-cut --json --csv", /--json.*--csv/],
  ["solve #preset=outer-cut --join=step", /--join.*for tables/],
  ["solve #preset=outer-cut --jsno", /unknown option/],
  ["slove scene.json --json", /unknown command "slove"/],
  ["--prot 1", /unknown option/],
  ["--port 70000", /--port/],
])("`qnm-lab %s` exits 2 with one message", async (line, cause) => {
  expectRefusal(await run(line.split(" ")), cause);
});

it("stops reading a pipe at the limit, and exits 2", () => {
  expectRefusal(runBuilt(["solve", "-"], " ".repeat(6_000_000)), /5 MB/);
});

it("serves the app by default, and only the app, and says when its port is taken", async () => {
  const server = spawn(process.execPath, [COMMAND, "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")))!;
  expect(await (await fetch(url)).text()).toContain("QNM Lab");
  expect((await fetch(`${url}..%2fpackage/cli.js`)).status).toBe(404);
  expectRefusal(runBuilt(["serve", "--port", port]), /already in use/);
});
