import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { solve, sweep } from "../../../../index.ts";
import { sceneFromText } from "../../../../scene/parse.ts";
import { presetScene } from "../../../../scene/presets.ts";
import { fileName } from "../../../ui/download.ts";
import { originOf } from "../../../state/link/origin.ts";
import { jsonText } from "../../../../report/facts.ts";
import { escapeLatex } from "../../../../report/latex-text.ts";
import { modeWriters } from "./modes.ts";
import { shiftsOf } from "./shifts.ts";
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
    const line = csv.split("\n").find((each) => each.startsWith("# title"));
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

  it("gives a swept length in the page's unit too, beside the scene's own", () => {
    const cut = { param: "layers.0.at.r", from: 2, to: 3, steps: 1 };
    const tracks = [{ points: [{ value: 3, re: 1, im: -1, error: 1e-3 }] }];
    const run = { sweep: { ...result, tracks, events: [] }, options: cut, name: "Cut radius" };
    const inM = sweepWriters(run, titled(""), "M");
    expect(rowsOf(inM.csv())).toMatchObject([{ value: 3, scaled_value: 6, re: 0.5 }]);
    expect(inM.latex()).toMatch(/Cut radius \(M\)[^]*\n0 & \$6\$/);
  });

  it("has its events in each format", () => {
    expect(csv()).toContain("\n,1.2,1.2,-2.4,,collision\n");
    expect(JSON.parse(json()).events).toEqual([{ kind: "collision", value: 1.2, re: 1.2, im: -2.4 }]);
    expect(latex()).toMatch(/event & a\\_b &[^]*collision & \$1.2\$ & \$1.2\$ & \$-2.4\$/);
  });
});

it("a scene file opens as the same scene, even with the most points allowed", () => {
  const points = Array.from({ length: 20_000 }, (_, k) => [k / 3, -Math.sin(k + 1) * 1e-9]);
  const large = { ...scene, title: "[\n 1,\n 2\n]", layers: [{ kind: "curve", points, join: "linear" }] };
  expect(sceneFromText(jsonText(large))).toEqual(large);
});

describe("an exported table", () => {
  it("gives the true overtone number of a window that starts below the fundamental", () => {
    const hole = { ...presetScene("schwarzschild"), window: { re: [0.3, 1], im: [-1.5, -0.8] } };
    const { csv, json, latex } = modeWriters(solve(hole), titled("", hole), { unit: "auto" });
    expect(rowsOf(csv())).toMatchObject([
      { overtone: 0, n: 2 },
      { overtone: 1, n: 3 },
    ]);
    expect(JSON.parse(json()).modes[0].n).toBe(2);
    expect(latex()).toContain("\n2 & $0.6021");
  });

  it("gives its window and its warnings in the unit of its modes", () => {
    const deep = { ...spectrum, window: { re: [0, 3], im: [-2, 0] }, warnings: ["Not below Im ω = -0.862: no."] };
    const { csv, json, latex } = writers({ unit: "M" }, "", deep);
    expect(csv()).toContain("Re M omega from 0 to 1.5, Im M omega from -1 to 0");
    expect(JSON.parse(json()).warnings).toEqual(["Not below Im ω = −0.431/M: no."]);
    expect(latex()).toContain("Not below Im $\\omega$ = $-$0.431/M: no.");
    expect(latex()).toContain("Re $M \\omega$ from 0 to 1.5");
  });

  it("has the shifts from the pinned modes, by identity, and names the pinned scene", () => {
    const [first, second] = spectrum.modes;
    const now = { scene, spectrum: { ...spectrum, modes: [first, second] }, ids: [7, 8] };
    const moved = { ...second, re: second.re - 0.5, im: second.im + 0.25 };
    const pinned = { scene, spectrum: { ...spectrum, modes: [moved] }, ids: [8] };
    const from = originOf(scene, () => `${LINK}&rc=3`);
    const { csv, json, latex } = modeWriters(now.spectrum, titled(""), { unit: "M" }, shiftsOf(now, pinned, "M", from));
    const [re, im] = [expect.closeTo(0.25, 14), expect.closeTo(-0.125, 14)];
    expect(rowsOf(csv())).toMatchObject([
      { delta_re: null },
      { delta_re: re, delta_im: im, delta_error: second.error },
    ]);
    expect(JSON.parse(json()).modes).toMatchObject([{ delta: null }, { delta: { re, im } }]);
    expect(latex()).toMatch(/\\Delta[^]*-- & --[^]*\$0\.250+\$ & \$-0\.1250+\$/);
    for (const text of [csv(), json(), latex()]) expect(text).toContain(`${LINK}&rc=3`);
  });

  it("starts with the names of its columns, as NumPy requires, and the first release's keep their places", () => {
    expect(writers({ mass: 30 }).csv().split("\n")[0]).toBe(
      "re,im,error,multiplicity,kind,overtone,frequency_hz,frequency_error,damping_time_s,damping_time_error,n",
    );
  });

  it.each(["csv", "json", "latex"])("opens as the scene that it came from, as %s", (format) => {
    expect(
      sceneFromText(
        modeWriters(
          spectrum,
          originOf(scene, () => LINK),
          { unit: "M" },
        )[format](),
      ),
    ).toEqual(scene);
  });

  it("opens after a spreadsheet has saved it, and says so if it has no link", () => {
    const saved = writers().csv().replaceAll(",", ";").replaceAll("\n", ";;\r\n");
    expect(sceneFromText(saved)).toEqual(scene);
    const unlinked = modeWriters(spectrum, { ...titled(""), link: undefined }, { unit: "M" });
    expect(() => sceneFromText(unlinked.csv())).toThrow("without a link to its scene");
  });
});
