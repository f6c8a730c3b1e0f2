import { readFileSync, readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { pack } from "./packing.ts";
import { sceneFromText } from "./parse.ts";
import { presetScene } from "./presets.ts";
import { decodeText } from "./text.ts";

const scene = { ...presetScene("outer-cut"), title: "Pöschl" };
const json = JSON.stringify(scene, undefined, 2);
const reference = (file: string) => JSON.parse(readFileSync(`test/reference/${file}`, "utf8")).scene;

it("every reference scene is read unchanged", () => {
  for (const file of readdirSync("test/reference").filter((name) => name.endsWith(".json"))) {
    expect(sceneFromText(JSON.stringify(reference(file)))).toEqual(reference(file));
  }
});

it.each([
  ["outer-cut", "paper-outer-cut-2.json"],
  ["inner-cut", "paper-inner-cut-3.json"],
  ["square-barrier", "paper-square-barrier.json"],
])("the preset %s is the paper's case", (id, file) => {
  expect(presetScene(id)).toMatchObject(reference(file));
});

it.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${json}`)],
  ["UTF-16LE with a mark", Buffer.from(`\uFEFF${json}`, "utf16le")],
  ["UTF-16BE with a mark", Buffer.from(`\uFEFF${json}`, "utf16le").swap16()],
  ["Markdown", Buffer.from(`\`\`\`json\n${json}\n\`\`\`\n`)],
  ["UTF-16LE", Buffer.from(json, "utf16le")],
  ["UTF-16BE", Buffer.from(json, "utf16le").swap16()],
  ["Windows-1252 with CRLF", Buffer.from(json.replaceAll("\n", "\r\n"), "latin1")],
])("a scene survives being saved as %s", (_, bytes) => {
  expect(sceneFromText(decodeText(bytes))).toEqual(scene);
});

it("a character of Shift JIS is not taken for a backslash", () => {
  expect(sceneFromText(decodeText(Buffer.from(json.replace("Pöschl", "\x95\x5c"), "latin1"))).title).toBe("表");
});

it("a binary or oversized file is refused", () => {
  expect(() => decodeText(Buffer.from("PK\x03\x04\0\0 and so on, and so on"))).toThrow("not a text file");
  expect(() => decodeText(new Uint8Array(5_000_001))).toThrow("5 MB");
});

it.each(["#preset=inner-cut", "preset=inner-cut\n", "localhost:4173/#preset=inner-cut"])("%j is a link", (text) => {
  expect(sceneFromText(text)).toEqual(presetScene("inner-cut"));
});

it.each([
  [" \n", "empty"],
  ["hello", 'begins "hello"'],
  ["https://example.org/", "holds no scene"],
  ['\n{\n  "version": 1,\n}', 'line 4, column 1, at "}": expected a field name'],
  ['{"version": 1', "where the text ends: expected a closing }"],
  ['[{"version": 1}]', "a scene is a JSON object"],
  ['// mine\n{"version": 1}', "JSON has no comments"],
])("the text %j is refused with its cause", (text, cause) => {
  expect(() => sceneFromText(text)).toThrow(cause);
});

it("brackets nested beyond reason are refused without overflowing the stack", () => {
  expect(() => sceneFromText("[".repeat(1e6))).toThrow("nested too deeply");
  expect(() => sceneFromText(`{"a":${"[".repeat(1e6)}`)).toThrow("not valid JSON");
  const view = `{"a":${"[".repeat(1e5)}${"]".repeat(1e5)}}`;
  expect(() => sceneFromText(`{"version":1,"background":{"kind":"flat"},"view":${view}}`)).toThrow("64 levels");
});

it.each([
  [
    '{"version": 1,\n"background": {"kind": "flat"},\n"layers": [], "layers": []}',
    'layers: the scene gives "layers" twice, the second time on line 3',
  ],
  ['{"layers": [{"at": {"x": 1}}, {"at": {"x": 1, "\\u0078": 2}}]}', "layers.1.at.x: "],
  [`#scene=${encodeURIComponent('{"title": "a", "title": "b"}')}`, '"title" twice'],
  [`#z=${pack('{"background": {"params": {"M": 1, "M": 2}}}')}`, "background.params.M: "],
])("a field that is given twice in %j is refused", (text, cause) => {
  expect(() => sceneFromText(text)).toThrow(cause);
});

it("a name is not repeated by standing in another object, or in text", () => {
  const twins = {
    ...scene,
    title: '\\", "title": {[\\',
    view: { title: "title", a: { title: 1 }, b: [{ a: 1 }, { a: 1 }] },
  };
  expect(sceneFromText(JSON.stringify(twins))).toEqual(twins);
});

it.each([
  ['{"modes": [], "count": 0, "complete": true}', 'a list of modes, as "qnm-lab solve --json"'],
  ['{"tracks": [], "events": []}', "qnm-lab sweep --json"],
  ["re,im,error,multiplicity,kind,overtone\n1,-2,0,1,ringing,0\n2,-3,0,1,ringing,1", "qnm-lab solve --csv"],
  ["t,psi\n0,1\n1,0.5", "qnm-lab evolve --csv"],
])("the command's output %j is named for what it is", (text, cause) => {
  expect(() => sceneFromText(text)).toThrow(cause);
});
