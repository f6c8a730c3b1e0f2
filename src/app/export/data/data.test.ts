import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { solve, sweep } from "../../../index.ts";
import { sceneFromText } from "../../../scene/parse.ts";
import { presetScene } from "../../../scene/presets.ts";
import { fileName, originOf } from "../origin.ts";
import { jsonText } from "./facts.ts";
import { escapeLatex } from "./latex.ts";
import { modeWriters } from "./modes.ts";
import { sweepWriters } from "./sweep.ts";

const LINK = "https://example.org/#preset=outer-cut";
const scene = presetScene("outer-cut");
const spectrum = solve(scene);
const titled = (title, of = scene) => originOf({ ...of, title }, () => LINK);
const writers = (view = {}, title = "A cut", of = spectrum) =>
  modeWriters(of, titled(title), { unit: "auto", ...view });
const rowsOf = (csv) =>
  Papa.parse(csv, { header: true, comments: "#", dynamicTyping: true, skipEmptyLines: true }).data;

describe("a table of modes", () => {
  it("has every digit in CSV and JSON, and negative numbers stay numbers", () => {
    expect(rowsOf(writers().csv())).toEqual(spectrum.modes);
    expect(JSON.parse(writers().json()).modes).toEqual(spectrum.modes);
  });

  it("is in the unit chosen, and says which", () => {
    const { csv, json, latex } = writers({ unit: "M" });
    expect(rowsOf(csv())[1].re).toBe(spectrum.modes[1].re / 2);
    expect(JSON.parse(json()).modes[1].error).toBe(spectrum.modes[1].error / 2);
    for (const text of [csv(), json()]) expect(text).toContain("M omega, with G = c = 1; M = 0.5");
    expect(latex()).toContain("\\mathrm{Re}\\,M \\omega");
  });

  it("gives 402 Hz and 1.66 ms for a black hole of 30 solar masses", () => {
    const mode = { ...spectrum.modes[0], re: 0.747343368836, im: -0.177924631378 };
    const { csv, latex } = writers({ mass: 30 }, "", { ...spectrum, modes: [mode] });
    const [row] = rowsOf(csv());
    expect(row.frequency_hz).toBeCloseTo(402.4756, 3);
    expect(1000 * row.damping_time_s).toBeCloseTo(1.66098, 4);
    expect(latex()).toContain("$402.4756$");
  });

  it("has only trusted digits in LaTeX, with the bound rounded up", () => {
    const mode = { ...spectrum.modes[0], re: 0.123456789, im: -1.23456789, error: 3.2e-5 };
    expect(writers({}, "", { ...spectrum, modes: [mode] }).latex()).toContain(
      "0 & $0.1235$ & $-1.2346$ & $4 \\times 10^{-5}$ \\\\",
    );
  });

  it("says in each format that it is incomplete, and why", () => {
    const { csv, json, latex } = writers({}, "", { ...spectrum, complete: false, warnings: ["Too deep."] });
    expect(csv()).toMatch(/^# complete,false$[^]*^# warning,Too deep\.$/m);
    expect(JSON.parse(json())).toMatchObject({ complete: false, warnings: ["Too deep."] });
    expect(latex()).toMatch(/Not known to be complete[^]*Too deep\./);
  });

  it("breaks across pages only when it is long", () => {
    const modes = Array.from({ length: 60 }, () => spectrum.modes[0]);
    expect(writers().latex()).not.toContain("longtable");
    expect(writers({}, "", { ...spectrum, modes }).latex()).toContain("\\begin{longtable}");
  });
});

describe("a title", () => {
  const titles = ["=1+1", "+1", "-1", "@A1", "\t=1", "a,=1+1", 'a",=1+1,"', "a;=1+1;", 'a;"=1"', "a\r\n=1", "a\t=1"];
  it.each(titles)("%j starts no formula and no row, whichever separator the spreadsheet expects", (title) => {
    const csv = writers({}, title).csv();
    expect(rowsOf(csv)).toEqual(spectrum.modes);
    const [line] = csv.split("\n");
    const cells = [...Papa.parse(line, { delimiter: "," }).data[0], ...line.split(/[;\t]/)];
    expect(cells.filter((cell) => /^[\s"]*[=+\-@]/.test(cell))).toEqual([]);
  });

  it("gives LaTeX no command", () => {
    expect(escapeLatex("\\input{a} 5% $_^^M~#& <b>\n\nω²")).toBe(
      "\\textbackslash{}input\\{a\\} 5\\% \\$\\_\\textasciicircum{}\\textasciicircum{}M\\textasciitilde{}\\#\\& " +
        "\\textless{}b\\textgreater{} $\\omega$$^{2}$",
    );
  });

  it("makes a safe file name", () => {
    const names = ["../../Pöschl: <b>", "量子", "-".repeat(9), "a".repeat(999)].map((title) =>
      fileName({ title }, "modes", "csv"),
    );
    expect(names).toEqual([
      "poschl-b-modes.csv",
      "qnm-lab-modes.csv",
      "qnm-lab-modes.csv",
      `${"a".repeat(48)}-modes.csv`,
    ]);
  });
});

describe("a sweep", () => {
  const options = { param: "background.rh", from: 1, to: 1.2, steps: 2 };
  const hole = { ...presetScene("schwarzschild"), window: { re: [0.55, 1], im: [-0.3, 0] } };
  const result = { ...sweep(hole, options), events: [{ kind: "collision", value: 1.2, re: 1, im: -2 }] };
  const { csv, json, latex } = sweepWriters({ sweep: result, options, name: "a_b" }, titled("", hole), "rh");

  it("takes each value's own horizon as the unit, in which Schwarzschild's mode stands still", () => {
    const points = rowsOf(csv()).filter(({ event }) => !event);
    expect(points.map(({ value }) => value)).toEqual([1, 1.1, 1.2]);
    for (const { re } of points) expect(re).toBeCloseTo(0.747343368836, 11);
    expect(csv()).toContain("r_h is that of each value");
  });

  it("has its events in each format", () => {
    expect(csv()).toMatch(/\n,1.2,1.2,-2.4,,collision\n$/);
    expect(JSON.parse(json()).events).toEqual([{ kind: "collision", value: 1.2, re: 1.2, im: -2.4 }]);
    expect(latex()).toMatch(/event & a\\_b &[^]*collision & \$1.2\$ & \$1.2\$ & \$-2.4\$/);
  });
});

it("a scene file opens as the same scene, even with the most points allowed", () => {
  const points = Array.from({ length: 20_000 }, (_, k) => [k / 3, -Math.sin(k + 1) * 1e-9]);
  const large = { ...scene, title: "[\n 1,\n 2\n]", layers: [{ kind: "curve", points, join: "linear" }] };
  expect(sceneFromText(jsonText(large))).toEqual(large);
});
