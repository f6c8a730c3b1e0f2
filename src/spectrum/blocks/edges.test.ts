import { expect, test } from "vitest";
import { buildPotential } from "../../potential/build.ts";
import { presetScene } from "../../scene/presets.ts";
import { blockEdges } from "./edges.ts";

const edgesOf = (id: string) => blockEdges(buildPotential(presetScene(id)), { re: [0, 6], im: [-2, 0.1] });

test("the blocks of the outer cut run from the horizon's series to the cut", () => {
  const { edges, left, right } = edgesOf("outer-cut");
  expect([left, right]).toEqual(["a series for the tail", "a plain outgoing wave"]);
  expect(edges.length).toBeGreaterThan(2);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  expect(edges.at(-1)).toBeCloseTo(2, 12);
});

test("a wall and an uncut tail are named as such", () => {
  expect(edgesOf("echoes")).toMatchObject({
    left: "the wall’s condition",
    right: expect.stringContaining("complex r"),
  });
});
