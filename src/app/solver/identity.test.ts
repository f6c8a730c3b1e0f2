import { expect, test } from "vitest";
import { identify } from "./identity.ts";

const at = (re, im) => ({ re, im });
const before = { modes: [at(1, -1), at(2, -1.1)], ids: [0, 1] };

test("modes keep their ids when their order changes", () => {
  expect(identify([at(2, -1), at(1, -1.1)], before, 1)).toEqual([1, 0]);
});

test("a mode that enters takes neither a neighbour's id nor one just vacated", () => {
  expect(identify([at(1, -1), at(1.2, -1)], before, 1)).toEqual([0, 2]);
});

test("a mode out of reach is a new one", () => {
  expect(identify([at(9, -1)], before, 1)).toEqual([2]);
});

test("modes that enter an empty window get distinct ids", () => {
  expect(identify(before.modes, { modes: [], ids: [] }, 1)).toEqual([0, 1]);
});
