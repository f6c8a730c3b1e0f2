import { expect, test } from "vitest";
import { buildBackground } from "../potential/backgrounds/index.ts";
import { readLink } from "../scene/links.ts";
import { modesCsv } from "./csv.ts";
import { energyConditions } from "./geometry.ts";
import { describeSetting } from "./setting.ts";
import { modeNotes } from "./words.ts";

const sceneOf = (link: string) => readLink(`#preset=${link}`).scene!;
const shellOf = (link: string) => buildBackground(sceneOf(link).background).geometry!.junctions[0];

test("a light shell round a black hole breaks the dominant condition inside r = 2.5 M", () => {
  // p/σ → M / (2 (a − 2M)), which passes 1 at a = 2.5 M.
  expect(energyConditions(shellOf("massive-shell&m=0.001&a=2.6")).dominant).toBe(true);
  expect(energyConditions(shellOf("massive-shell&m=0.001&a=2.4"))).toEqual({
    null: true,
    weak: true,
    strong: true,
    dominant: false,
  });
});

test("a pasted throat has negative density, and keeps the null condition only inside r = 3M", () => {
  expect(energyConditions(shellOf("thin-shell-wormhole&a=2.9"))).toMatchObject({ null: true, weak: false });
  expect(energyConditions(shellOf("thin-shell-wormhole&a=3.1"))).toMatchObject({ null: false, weak: false });
});

test("a star's surface is no shell", () => {
  expect(describeSetting(sceneOf("star")).slice(1)).toEqual([
    "Regular centre at r = 0. The wave is regular.",
    "Junction at r = 3, with no shell.",
    "Infinity at r → ∞. Waves leave.",
  ]);
});

test("parity is a note, and a last column where modes have one", () => {
  const mode = { re: 1, im: -1, error: 0, multiplicity: 1, kind: "ringing", overtone: 0, n: 0, parity: "odd" };
  expect(modeNotes(mode)).toBe("odd");
  expect(modesCsv({ modes: [mode] }, {})).toEqual([
    "re,im,error,multiplicity,kind,overtone,n,parity",
    "1,-1,0,1,ringing,0,0,odd",
  ]);
});
