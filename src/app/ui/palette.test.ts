import { expect, test } from "vitest";
import { Palette } from "./palette.ts";

const row = (ids) => ids.map((_, re) => ({ re, im: -1 }));

test("neighbours differ in colour whatever their ids, and keep their colours", () => {
  const palette = new Palette();
  const ids = Array.from({ length: 30 }, (_, k) => 8 * k);
  palette.admit(row(ids), ids);
  const slots = ids.map((id) => palette.slotOf(id));
  for (let k = 0; k + 4 <= ids.length; k++) expect(new Set(slots.slice(k, k + 4)).size).toBe(4);
  palette.admit([], []);
  palette.admit(row(ids), ids.toReversed());
  expect(ids.map((id) => palette.slotOf(id))).toEqual(slots);
});
