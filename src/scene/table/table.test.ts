import { describe, expect, it } from "vitest";
import { sceneFromText } from "../parse.ts";
import { decodeText } from "../text.ts";
import { positionHeading, valueHeading } from "./headings.ts";
import { tableCurve } from "./points.ts";
import { type TableOptions, curveScene, readTable, sceneFromTable } from "./table.ts";
import type { CurvePoint } from "./types.ts";

const POINTS: CurvePoint[] = [
  [-1, 0.5],
  [0, 1.5],
  [0, -0.25],
  [2.5, 0],
];
const CSV = "-1,0.5\n0,1.5\n0,-0.25\n2.5,0\n";
const SPACED = CSV.replaceAll(",", "  ");
const EUROPEAN = CSV.replaceAll(",", ";").replaceAll(".", ",");
const eachRow = (write: (x: number, V: number, index: number) => string) =>
  POINTS.map(([x, V], index) => write(x, V, index)).join("\n");
const pointsOf = (text: string, options?: TableOptions) =>
  Reflect.get(sceneFromTable(text, options).scene.layers[0], "points");

it.each([
  ["commas", CSV],
  ["commas and spaces", CSV.replaceAll(",", ", ")],
  ["aligned tabs", "-1\t\t0.5\n0\t1.5\n0\t\t-0.25\n2.5\t0"],
  ["semicolons and decimal commas", `x;V\n${EUROPEAN}`],
  ["spaces and decimal commas", EUROPEAN.replaceAll(";", " ")],
  ["tabs and decimal commas", EUROPEAN.replaceAll(";", "\t")],
  ["quoted decimal commas", EUROPEAN.replaceAll(/[^;\n]+/g, '"$&"').replaceAll(";", ",")],
  ["a sep= line", `sep=;\r\n${EUROPEAN}`],
  ["CR alone", `#l=2\n${CSV}`.replaceAll("\n", "\r")],
  [
    "titles, units and empty cells",
    `Run 3, l = 2;;\nMass;1;\n;;\nx;V;\n[M];[1/M²];\n${EUROPEAN.replaceAll("\n", ";\n")};;`,
  ],
  ["a title like a link", `l=2\n${CSV}`],
  ["a title with numbers", `Potential for l = 2 and s = 2\n${SPACED}`],
  ["a parameter as title", `l = 2\n${SPACED}`],
  ["a title that ends in a year", `Polar potential, 2024\n${CSV}`],
  ["a title in brackets", `[2024-01-01] run, second\n${CSV}`],
  ["comments", `# x V\n% more\n${SPACED.replace("1.5", "1.5 # peak\n\n# jump")}`],
  ["a comment that is no header", `# r from 2 to 10, l = 2\n# R-W potential\n${SPACED}`],
  ["a count of rows", `4\n${SPACED}`],
  ["a footer", `${CSV}\nEnd of data`],
  ["descending order", CSV.split("\n").toReversed().join("\n")],
  ["V before x", `V,x\n${eachRow((x, V) => `${V},${x}`)}`],
  ["pandas' index", `,0,1\n${eachRow((x, V, index) => `${index},${x},${V}`)}`],
  ["named columns among others", `r,r*,V,note\n${eachRow((x, V, index) => `9,${x},${V},${index ? "" : '"a, b"'}`)}`],
  ["labels", eachRow((x, V) => `p,${x},${V}`)],
  ["Markdown", `| x | V |\n|---|---|\n${eachRow((x, V) => `| ${x} | ${V} |`)}`],
  ["Fortran", " -.1D+01 .5D+00\n 0.0D+00 1.5D+00\n 0.0D+00-2.5D-01\n 0.25+001 0.0D+00"],
  ["the Unicode minus", CSV.replaceAll("-", "−")],
  ["Mathematica", "(* V *)\ndata = {{-1.`, 1/2}, {0, 1.5`20.},\n {0, -2.\\\n5`*^-1}, {2.5``15.9, 0}};"],
  ["Mathematica with a header", '{{"x", "V(x)"}, {-1, 0.5}, {0, 1.5}, {0, -0.25}, {2.5, 0}}'],
  ["a row in braces a line", eachRow((x, V) => `{${x}, ${V}}`)],
  ["JSON", JSON.stringify(POINTS, undefined, 2)],
  ["NumPy", `[${eachRow((x, V) => `[ ${x}  ${V} ]`)}]`],
])("a table is read with %s", (_, text) => {
  expect(sceneFromText(text)).toEqual(curveScene(POINTS, "linear"));
});

it.each(["utf8", "utf16le", "latin1"] as const)("a table is read from %s", (encoding) => {
  const text = `${encoding === "latin1" ? "" : "\uFEFF"}x;Pöschl\r\n${EUROPEAN}`;
  expect(readTable(decodeText(Buffer.from(text, encoding))).names).toEqual(["x", "Pöschl"]);
});

it.each([
  ["0;0,5\n1;1,234", undefined, 1.234],
  ["0 0.5\n1 1.234", undefined, 1.234],
  ["0;2.000,5\n1;1.234", undefined, 1234],
  ['0,"2,000.5"\n1,"1,234"', undefined, 1234],
  ["0;1\n1;1 234,5", undefined, 1234.5],
  ["0;1\n1;1,234", "comma", 1.234],
  ["0;1\n1;1,234", "point", 1234],
  ["0;1\n1;1.234", "comma", 1234],
] as const)("in %j with the decimal mark %s, the last value is %d", (text, decimal, value) => {
  expect(pointsOf(text, { decimal })[1]).toEqual([1, value]);
});

it.each([
  ["0;1\n1;1,234", '"1,234" on line 2 could be 1.234 or 1234'],
  ["0;1\n1;1.234", '"1.234" on line 2 could be'],
  ["0\t0,5\n1\t1.234", '"1.234" on line 2 could be'],
  ["x,V\n0,5,1,5\n1,5,2,5", 'line 2: "0,5,1,5" has 4 values under a header of 2'],
  ["0,5,1,5\n1,5,2,5", "commas are also decimal marks"],
  ["0,1\n1,2,5\n2,3", 'line 2: "1,2,5" has 3 values'],
  ["x,V\n1,234.5,2\n1,300.5,3", "3 values under a header of 2"],
  ["0 1\n1 2\n2 not known", 'line 3: "2 not known" has 3 values'],
  ["0 1\n1 2\n2", 'line 3: "2" has 1 value'],
  ["0\n1 2\n2 3", 'line 1: "0" has 1 value'],
  ["0,NaN\n1,2\n2,3", 'line 1: V (column 2) is "NaN"'],
  ["O.5,1\n1,2\n2,3", 'line 1: x (column 1) is "O.5"'],
  ["0,1\n1,2\n2,inf", 'line 3: V (column 2) is "inf"'],
  ["0,1\n#N/A,2\n2,3", 'line 2: x (column 1) is "#N/A"'],
  ["0;1\n1;\n2;3", "line 2: V (column 2) is empty"],
  ["x\tV\tnote\n0\t1\n1\t\t5\n2\t3", "line 3: V (column 2) is empty"],
  ["0,1\n\noops\n2,3", 'line 3: "oops" is not a row of numbers'],
  ["0,1\n1,2\nTotal,3", 'line 3: x (column 1) is "Total"'],
  ["0,1\n2,2\n1,3\n3,0", "line 3: x = 1 follows x = 2 on line 2"],
  ["0 0.5 1\n1 0.7 2\n2 0.9 3", "line 1 has 3 columns"],
  ["1\n2\n3", "line 1: expected two numbers"],
  ["x,V\n1,2", "line 2: this is the only row"],
  ["1,2\n1,3", "no width"],
  ["0,1\n1,1e99", "line 2: V = 1e+99 is past the limit"],
  ["{{0, 1},\n{1, 2}, {2", "line 2: the list is cut short"],
  ["{{0, 1},\n{1, Sqrt[2]}}", 'line 2: "1, Sqrt[" does not belong'],
  ["{{0, 1},\n{1, 2 + 3*I}}", 'line 2: V (column 2) is "2 + 3*I"'],
])("%j is refused: %s", (text, cause) => {
  expect(() => sceneFromText(text)).toThrow(cause);
});

it("columns are chosen by name or number, and the others may hold anything", () => {
  const text = "a b c\n0 NaN 5\n1 2 6\n2 3 7";
  expect(pointsOf(text, { columns: ["a", 3] })).toEqual([
    [0, 5],
    [1, 6],
    [2, 7],
  ]);
  expect(() => pointsOf(text, { columns: [1, 4] })).toThrow('no column "4"; the table has 1: a, 2: b, 3: c');
});

it("a footer and a column headed r are pointed out", () => {
  expect(sceneFromTable(`r,V\n${CSV}The end`).notes).toEqual([
    expect.stringContaining('Line 6, "The end"'),
    expect.stringContaining("not as a radius"),
  ]);
});

it("radii go through the tortoise map", () => {
  const { points } = tableCurve(readTable("4 1\n1 2"), { columns: [0, 1], tortoise: Math.log2 });
  expect(points).toEqual([
    [0, 2],
    [2, 1],
  ]);
});

describe("pandas' numbered header", () => {
  const FLOATS = "0.5,0.25\n1.0,2.0\n1.5,0.0";
  const INDEXED = FLOATS.split("\n")
    .map((row, k) => `${k},${row}`)
    .join("\n");
  it.each([
    `0,1\n${FLOATS}`,
    `"0","1"\n${FLOATS}`,
    `0\t1\n${FLOATS.replaceAll(",", "\t")}`,
    `0;1\n${FLOATS.replaceAll(",", ";").replaceAll(".", ",")}`,
    `,0\n${FLOATS}`,
    `,0,1\n${INDEXED}`,
    `index,0,1\n${INDEXED}`,
    `Unnamed: 0,0,1\n${INDEXED}`,
    `    0    1\n${INDEXED.replaceAll(",", "  ")}`,
  ])("is no point in %j, and a note says so", (text) => {
    expect(pointsOf(text)).toEqual([
      [0.5, 0.25],
      [1, 2],
      [1.5, 0],
    ]);
    expect(sceneFromTable(text).notes).toEqual([expect.stringMatching(/^Line 1, .* is not read as data/)]);
  });

  it.each([
    "0,1\n-1.5,0.25\n0.5,0.75",
    "0,1\n0.3,0.7408182206817179\n0.4,0.5",
    "0,1\n0,0.0\n1,0.5",
    "0,1\n0.3000,0.7408\n0.6000,0.5488",
  ])("is known by the rows of %j", (text) => expect(pointsOf(text)).toHaveLength(2));

  it.each(["0,1\n1,1", "0,1\n0.5,0.8\n1,0", "0,1\n0.1,0.9048374180359595\n0.2,0.5"])(
    "may be the first point of %j, which is kept with a note",
    (text) => {
      expect(pointsOf(text)[0]).toEqual([0, 1]);
      expect(sceneFromTable(text).notes).toEqual([expect.stringContaining("is read as a point")]);
    },
  );

  it("is not looked for below another header", () => {
    expect(() => pointsOf("x,V\n,0\n0,1.25\n1,0")).toThrow(/line 2: x \(column 1\)/);
    expect(sceneFromTable(`x,V\n0,1\n${FLOATS}`)).toMatchObject({
      notes: [],
      scene: { layers: [{ points: { length: 4 } }] },
    });
  });
});

describe("headings", () => {
  it.each([
    [
      "x",
      "none",
      [
        "x",
        "r*",
        "r_*",
        "r (tortoise)",
        "Tortoise r",
        "r_star",
        "rstar",
        "$r_{*}$",
        "r^*",
        "r∗",
        "tortoise coordinate",
      ],
    ],
    [
      "x",
      "M",
      ["x/M", "r*/M", "r_*/M", "x [M]", "$r_\\ast / M$", "r/M (tortoise)", "rstar_over_M", "x (in units of M)"],
    ],
    ["r", "none", ["r", "R", "Radius", "radius r", "radial coordinate"]],
    ["r", "M", ["r/M", "r / M", "r [M]", "r (M)", "r_over_M", "r_M", "r in M", "radius/M", "r (M = 1)", "r (G=c=M=1)"]],
    ["r", "2M", ["r/2M", "r/(2M)", "r/(2*M)", "r/r_s"]],
    ["r", "r_h", ["r/rh", "r/r_h", "r/rₕ", "r/r_+", "$r/r_{\\rm h}$"]],
    ["r", "foreign", ["r [km]", "r (m)"]],
    ["r", "unclear", ["r/a", "r - 2M", "r/M - 2", "1/r", "log(r)", "r/3M", "r^2"]],
    [undefined, "none", ["", "position", "rho", "0"]],
  ])("of %s in units of %s are known", (coordinate, unit, names) => {
    for (const name of names) expect([name, positionHeading(name)]).toEqual([name, { coordinate, unit }]);
  });

  it.each([
    ["none", ["V", "V(r)", "V(r*)", "V(r/M)", "V_eff", "V (l = 2)", "V+", "Potential", "Value", "y", "V (Zerilli)"]],
    [
      "M",
      [
        "M^2 V",
        "M²V",
        "V*M**2",
        "V M^2",
        "M2V",
        "$M^{2} V_{\\rm eff}(r)$",
        "V [1/M²]",
        "V (M^-2)",
        "V [M⁻²]",
        "V (M=1)",
      ],
    ],
    ["2M", ["4M^2 V", "(2M)^2 V", "r_s^2 V"]],
    ["r_h", ["r_h^2 V", "V rh^2", "rₕ²V"]],
    ["foreign", ["V [eV]"]],
    ["unclear", ["r^2 V", "V/f", "V/V0", "100 V", "-V", "log10(V)", "2M^2 V", "V/M^2", "dV/dr"]],
  ])("of V in units of %s are known", (unit, names) => {
    for (const name of names) expect([name, valueHeading(name).unit]).toEqual([name, unit]);
  });

  it.each([
    `r/M,V\n${CSV}`,
    `r,M^2 V\n${CSV}`,
    "M^2 V,r/M\n1,3\n0,4",
    `r;V\n[M];[1/M²]\n${EUROPEAN}`,
    `# r/M M^2 V\n${SPACED}`,
    `# r/M V M^2\n${SPACED}`,
    `# r [M] V [1/M^2]\n${SPACED}`,
    `# r V\n# [M] [1/M^2]\n${SPACED}`,
    `# r/M, V\n${SPACED}`,
    `# columns: r/M V\n# l = 2\n${SPACED}`,
    `# 1:r/M 2:V\n${SPACED}`,
    `# r/M V\n${CSV}`,
    `r / M    M^2 V\n${SPACED}`,
    '{{"r/M", "V"}, {3, 1}, {4, 0}}',
  ])("of a black hole's radii are refused without one: %j", (text) => {
    expect(() => sceneFromTable(text)).toThrow("holds radii");
  });

  it("in one unit give ω in that unit, and say so; in two they are refused", () => {
    expect(sceneFromTable(`l,M^2 V,r_*/M\n${eachRow((x, V) => `2,${V},${x}`)}`)).toEqual({
      scene: curveScene(POINTS, "linear"),
      notes: [expect.stringContaining("M = 1")],
    });
    expect(sceneFromTable(`r (tortoise),V\n${CSV}`).notes).toEqual([]);
    expect(() => sceneFromTable(`x/M,r_h^2 V\n${CSV}`)).toThrow("give both in one unit");
  });

  it.each(["r,V", "x,r^2 V"])("that need a note, as %s does, are refused where none can be shown", (header) => {
    expect(sceneFromTable(`${header}\n${CSV}`).notes).toHaveLength(1);
    expect(() => sceneFromText(`${header}\n${CSV}`)).toThrow("or call parseTable");
  });
});
