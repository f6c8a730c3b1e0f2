import { deflateRawSync, deflateSync, gzipSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "./errors.ts";
import { readLink, writeLink } from "./links.ts";
import { setNumber } from "./paths.ts";
import { PRESETS, presetScene } from "./presets.ts";

const custom = { ...presetScene("outer-cut"), title: "ω & 100% <b>#1</b> 🕳", view: { axis: "r" } };
const json = JSON.stringify(custom);

describe("the preset form", () => {
  it.each(PRESETS)("names an untouched $id and nothing else", ({ id, scene }) => {
    expect(writeLink(scene)).toBe(`#preset=${id}`);
    expect(readLink(`#preset=${id}`).scene).toEqual(scene);
  });

  it("sets the numbers that it names", () => {
    const hash = "#preset=outer-cut&rc=5&l=3&s=0&rh=2&im=-1:0.1";
    const { scene } = readLink(`https://example.org/lab/?a=b${hash}`);
    expect(scene).toMatchObject({
      background: { rh: 2, l: 3, s: 0 },
      layers: [{ at: { r: 5 } }],
      window: { re: [-0.1, 3], im: [-1, 0.1] },
    });
    expect(writeLink(scene!)).toBe(hash);
  });

  it("sets a metric's parameters", () => {
    const hash = "#preset=reissner-nordstrom&l=3&Q=0.5";
    const { scene } = readLink(hash);
    expect(scene?.background).toMatchObject({ params: { M: 1, Q: 0.5, l: 3 } });
    expect(writeLink(scene!)).toBe(hash);
  });

  it("keeps every bit of a number", () => {
    const numbers = fc.double({ min: -1e60, max: 1e60, noNaN: true }).filter((value) => value !== 0);
    const survives = fc.property(numbers, (height) => {
      const scene = setNumber(presetScene("square-barrier"), "layers.0.height", height);
      expect(writeLink(scene)).toMatch(/^#preset=/);
      expect(readLink(writeLink(scene)).scene).toEqual(scene);
    });
    fc.assert(survives, { seed: 1 });
  });

  it("gives way to z= for whatever it cannot say", () => {
    const { window: _, ...windowless } = presetScene("inner-cut");
    const hidden = presetScene("outer-cut");
    hidden.layers[0].hidden = true;
    for (const scene of [custom, windowless, hidden, { ...hidden, layers: [] }]) {
      expect(writeLink(scene)).toMatch(/^#z=[\w-]+$/);
      expect(readLink(writeLink(scene)).scene).toEqual(scene);
    }
  });
});

describe("a whole scene in a link", () => {
  it("is read from percent-encoded JSON", () => {
    expect(readLink(`#scene=${encodeURIComponent(json)}`).scene).toEqual(custom);
  });

  it.each([deflateRawSync, deflateSync, gzipSync])("is read from any kind of deflate (%#)", (deflate) => {
    expect(readLink(`#z=${deflate(json).toString("base64url")}`).scene).toEqual(custom);
    expect(readLink(`#z=${deflate(json).toString("base64")}`).scene).toEqual(custom);
  });

  it("is written as raw deflate", () => {
    expect(inflateRawSync(Buffer.from(writeLink(custom).slice(3), "base64url")).toString()).toBe(json);
  });

  it("survives when it is unpacked in many slices", () => {
    const points = Array.from({ length: 20_000 }, (_, x) => [x, Math.sin(x)]);
    const scene = { ...custom, layers: [{ kind: "curve", join: "linear", points }] };
    for (const deflate of [deflateRawSync, deflateSync, gzipSync]) {
      expect(readLink(`#z=${deflate(JSON.stringify(scene)).toString("base64url")}`).scene).toEqual(scene);
    }
  });

  it("is refused wherever it is cut short", () => {
    const wrapped = [deflateSync, gzipSync].map((deflate) => `#z=${deflate(json).toString("base64url")}`);
    for (const link of [writeLink(custom), ...wrapped, `#scene=${encodeURIComponent(json)}`]) {
      for (let length = 2; length < link.length; length++) {
        expect(() => readLink(link.slice(0, length)), link.slice(0, length)).toThrow(InputError);
      }
    }
  });

  it("is refused when its checksum shows that it was altered", () => {
    for (const deflate of [deflateSync, gzipSync]) {
      const bytes = deflate(json, { level: 0 });
      bytes.write("3", bytes.indexOf('"r":2') + 4);
      expect(() => readLink(`#z=${bytes.toString("base64url")}`)).toThrow("damaged");
    }
  });

  it("is refused past 1 MB, in reading and in writing", () => {
    const large = { ...custom, title: "a".repeat(1_000_001) };
    expect(() => writeLink(large)).toThrow("1 MB");
    expect(() => readLink(`#scene=${encodeURIComponent(JSON.stringify(large))}`)).toThrow("1 MB");
    // Cut short as well: a reader that went on to the end would report that instead.
    const bomb = deflateRawSync(Buffer.alloc(50_000_000, " ")).subarray(0, -10);
    expect(() => readLink(`#z=${bomb.toString("base64url")}`)).toThrow("1 MB");
  });
});

describe("any link", () => {
  it("carries flags, with or without a scene", () => {
    expect(readLink(writeLink(custom, { embed: true, projector: true }))).toEqual({
      scene: custom,
      embed: true,
      projector: true,
    });
    expect(readLink("#projector=1")).toEqual({ scene: undefined, embed: false, projector: true });
  });

  it.each(["", "#", "https://example.org/?preset=1"])("has no scene when it is %j", (link) => {
    expect(readLink(link).scene).toBeUndefined();
  });

  it.each([
    ["#preset=outer", 'no preset "outer"'],
    ["#preset=", 'no preset ""'],
    ["#prese", 'unknown parameter "prese"'],
    ["#preset=outer-cut&constructor=1", 'unknown parameter "constructor"'],
    ["#preset=outer-cut&rc=", "rc: expected a number"],
    ["#preset=outer-cut&rc=3x", "rc: expected a number"],
    ["#preset=outer-cut&rc=3&rc=4", "twice"],
    ["#preset=outer-cut&re=3", "re: expected a range"],
    ["#preset=outer-cut&re=3:1", "reversed"],
    ["#preset=outer-cut&embed=yes", "embed: expected 1 or 0"],
    ["#preset=square-barrier&rc=3", "has no rc"],
    ["#preset=outer-cut&z=AA", "only one"],
    ["#rc=3", "no preset="],
    ["#z=a*b", "damaged"],
    ["#scene=%7", "damaged"],
    ['#scene={"version":2}', "version 2"],
  ])("names the fault in %s", (link, cause) => {
    expect(() => readLink(link)).toThrow(cause);
  });
});
