import { expect, test } from "vitest";
import { summaryOf } from "./summary.ts";

test("a double root counts twice", () => {
  const modes = [{ multiplicity: 2 }, { multiplicity: 1 }];
  expect(summaryOf({ modes, count: 3, complete: true })).toBe("3 of 3 modes found");
});

test("an incomplete spectrum never reads as all found, or as empty", () => {
  expect(summaryOf({ modes: [{ multiplicity: 1 }], count: 1, complete: false })).toBe(
    "1 mode found; there may be more",
  );
  expect(summaryOf({ modes: [], count: 0, complete: false })).toBe("0 modes found; there may be more");
});
