/** Whatever the readers are given, they answer with a result or an `InputError`. QNM_SEED and QNM_RUNS widen the search. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { InputError, parseScene, parseTable, solve, writeLink } from "../src/index.ts";
import { sceneFromText } from "../src/scene/parse.ts";
import { presetScene } from "../src/scene/presets.ts";
import { THOROUGH } from "./support/effort.ts";
import { referenceCase } from "./support/reference.ts";

const seed = Number(process.env.QNM_SEED ?? 1);
const runs = (usual: number) => ({ seed, numRuns: Number(process.env.QNM_RUNS ?? (THOROUGH ? usual : usual / 5)) });
const joined = (parts: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: "max" }).map((chosen) => chosen.join(""));

/** Also that the inputs reach both outcomes, so that the test does not only try the first check. */
function fuzz<Input>(inputs: fc.Arbitrary<Input>, usualRuns: number, read: (input: Input) => void) {
  const outcomes = new Set<string>();
  const property = fc.property(inputs, (input) => {
    try {
      read(input);
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.reason).toMatch(/^.{5,800}$/su);
      expect(error.reason).not.toMatch(/undefined|\[object/);
      outcomes.add("refused");
    }
  });
  fc.assert(property, runs(usualRuns));
  expect(outcomes).toEqual(new Set(["read", "refused"]));
}

/** A good text with a few stretches replaced. */
function damaged(texts: fc.Arbitrary<string>, parts: string[]) {
  const edit = fc.tuple(fc.nat(), fc.nat(3), joined(parts, 2));
  return fc.tuple(texts, fc.array(edit, { maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((now, [where, length, insert]) => {
      const at = where % (now.length + 1);
      return now.slice(0, at) + insert + now.slice(at + length);
    }, text),
  );
}

const TABLE_PARTS = [
  ..."019.,;\t \n\r\"'#{}[]()`-−eD|\\\0\uFEFF".split(""),
  "*^",
  "NaN",
  "#N/A",
  "sep=",
  "1,234",
  "x",
  "(*",
  "1e999",
  "/M",
  "^2",
  "r*",
];
const TABLES = [
  "x,V\n0,1.5\n1,2\n1,0\n3,0.25",
  "sep=;\n3;1,5\n2;2\n1;0",
  "# x V\n0 1D-3 7\n1 2 8",
  "{{0,1`},{1,2*^-3},{2,1/2}}",
  ",0,1\n0,0.5,1.0\n1,1.5,2.0",
  "0,1\n0.5,1.0\n1.5,2.0",
  "# r_*/M  M^2 V\n# [M] [1/M^2]\n0 1\n1 2",
];

it("a table gives an ascending curve of finite points, or a clear error", () => {
  const texts = fc.oneof(damaged(fc.constantFrom(...TABLES), TABLE_PARTS), joined(TABLE_PARTS, 30));
  const inputs = fc.oneof({ weight: 9, arbitrary: texts }, { weight: 1, arbitrary: fc.uint8Array({ maxLength: 60 }) });
  fuzz(inputs, 5000, (input) => {
    const { scene } = parseTable(input);
    expect(() => parseScene(scene)).not.toThrow();
  });
});

it("a table is read back exactly, whatever its separator, decimal mark, line ends and order", () => {
  const value = fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((number) => number + 0);
  const points = fc.uniqueArray(fc.tuple(value, value), { minLength: 2, selector: ([x]) => x });
  const style = fc.constantFrom([",", "."], [", ", "."], [";", ","], [";", "."], ["\t", ","], [" ", ","], ["  ", "."]);
  const ends = fc.constantFrom("\n", "\r\n", "\r", "\n\n");
  const property = fc.property(points, style, ends, fc.boolean(), (unsorted, [separator, mark], end, descending) => {
    const sorted = unsorted.toSorted((a, b) => a[0] - b[0]);
    const rows = sorted.map((point) => point.map((number) => String(number).replace(".", mark)).join(separator));
    const text = (descending ? rows.toReversed() : rows).join(end);
    expect(parseTable(text, { decimal: mark === "." ? "point" : "comma" }).scene.layers).toEqual([
      { kind: "curve", join: "linear", points: sorted },
    ]);
  });
  fc.assert(property, runs(500));
});

const real = fc.double({ min: -1e60, max: 1e60, noNaN: true }).map((number) => number + 0);
const positive = fc.double({ min: 1e-59, max: 1e60, noNaN: true });
const position = fc.oneof(fc.record({ x: real }), fc.record({ r: positive }));
const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(...'"\\:,{}[]#&%=`\n'.split("")), fc.string({ unit: "binary", maxLength: 1 })),
});
const ofKind = (kind: string, fields: Record<string, fc.Arbitrary<unknown>> = {}) =>
  fc.record({ kind: fc.constant(kind), ...fields });
/** Well formed, though seldom physical. */
const scenes = fc.record(
  {
    version: fc.constant(1),
    title: anyText,
    background: fc.oneof(
      ofKind("flat"),
      ofKind("poschl-teller", { height: real, width: positive }),
      ofKind("regge-wheeler", { rh: positive, l: fc.nat(50), s: fc.nat(2) }),
      ofKind("metric", { f: anyText, V: anyText, params: fc.dictionary(fc.constantFrom("M", "Q", "a_1"), real) }),
    ),
    layers: fc.array(
      fc.oneof(
        ofKind("outer-cut", { at: position, hidden: fc.boolean() }),
        ofKind("shell", { at: position, strength: real }),
        ofKind("box", { from: position, to: position, height: real }),
        ofKind("curve", { points: fc.array(fc.tuple(real, real), { minLength: 2 }), join: fc.constant("step") }),
      ),
    ),
    view: fc.record({ tab: anyText, mass: positive }),
  },
  { requiredKeys: ["version", "background", "layers"] },
);

it("a scene is read back exactly from its JSON and from each form of link", () => {
  const property = fc.property(scenes, fc.nat(2), (scene, indent) => {
    const json = JSON.stringify(scene, undefined, indent);
    const links = [writeLink(scene), `https://example.org/lab/#scene=${encodeURIComponent(json)}&embed=1`];
    for (const text of [json, ...links]) expect(sceneFromText(text)).toEqual(scene);
  });
  fc.assert(property, runs(300));
});

it("a preset with changed numbers is read back exactly from its short link", () => {
  const property = fc.property(positive, positive, fc.nat(50), (r, rh, l) => {
    const preset = presetScene("outer-cut");
    const scene = {
      ...preset,
      background: { ...preset.background, rh, l },
      layers: [{ kind: "outer-cut", at: { r } }],
    };
    expect(writeLink(scene)).toMatch(/^#preset=/);
    expect(sceneFromText(writeLink(scene))).toEqual(scene);
  });
  fc.assert(property, runs(200));
});

it("a scene's JSON with any one field given twice is refused", () => {
  const property = fc.property(scenes, fc.nat(), (scene, choice) => {
    const json = JSON.stringify(scene, undefined, 1);
    const fields = [...json.matchAll(/^ +("\w+"):/gm)];
    const { index, 1: name } = fields[choice % fields.length];
    expect(() => sceneFromText(`${json.slice(0, index)}${name}: 0,${json.slice(index)}`)).toThrow(`${name} twice`);
  });
  fc.assert(property, runs(200));
});

it("a link or a scene's JSON gives a scene or a clear error", () => {
  const { scene } = referenceCase("drawn-linear");
  const json = JSON.stringify(scene);
  const texts = ["#preset=outer-cut&rc=3&re=0:2", writeLink(scene), `#scene=${encodeURIComponent(json)}`, json];
  texts.push(
    "#lesson=ringing&step=2&mode=1:-1&page=paper",
    `{"program":"QNM Lab","modes":[],"scene":${json}}`,
    "re,im\n# link,https://example.org/#preset=outer-cut\n# program,QNM Lab 1",
  );
  const parts = [...'#&=%:{}[],"-_.0Az\n\uD800'.split(""), "%7B", "%FF", "null", "1e999", "__proto__", "&embed=1"];
  fuzz(damaged(fc.constantFrom(...texts), parts), 3000, (text) => void parseScene(text));
});

const FUNCTIONS = ["sqrt", "exp", "log", "abs", "sign", "sin", "tan", "cosh", "tanh", "sech"];
const FORMULA_PARTS = [..."()+-*/^., 0xre=;'!".split(""), "**", "1e999", "dirac(", "constructor", "²"];

function formulas(variable: string) {
  const { term } = fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(variable, variable, `(${variable}-1)`, "0", "1", "2", "0.5", "pi", "M"),
      fc.tuple(fc.constantFrom(...FUNCTIONS), tie("term")).map(([name, inner]) => `${name}(${inner})`),
      fc.tuple(tie("term"), fc.constantFrom(..."+-*/^".split("")), tie("term")).map((parts) => `(${parts.join("")})`),
    ),
  }));
  return fc.oneof(term, damaged(term, FORMULA_PARTS));
}

function solvesFinitely(scene: object) {
  const { modes } = solve({ version: 1, window: { re: [0.2, 1.5], im: [-0.4, 0] }, ...scene });
  for (const { re, im, error } of modes) expect([re, im, error].every(Number.isFinite)).toBe(true);
}

it("a formula layer gives modes or a clear error", () => {
  fuzz(formulas("x"), 200, (V) =>
    solvesFinitely({
      background: { kind: "flat" },
      layers: [{ kind: "formula", from: { x: -0.5 }, to: { x: 2 }, V, params: { M: 1 } }],
    }),
  );
});

it("a metric gives modes or a clear error", () => {
  const f = fc.oneof(
    fc.constant("1-2M/r"),
    formulas("r"),
    formulas("r").map((term) => `1-2M/r+(${term})/r^4/9`),
  );
  const V = fc.oneof(
    fc.constant("6f/r^2"),
    formulas("r").map((term) => `f*(${term})/r^3`),
  );
  fuzz(fc.record({ f, V }), 100, (metric) =>
    solvesFinitely({ background: { kind: "metric", ...metric, params: { M: 1 } } }),
  );
});
