import { expect, it } from "vitest";
import { InputError, parseScene, solve } from "../src/index.ts";
import { limitCases, refusedCases } from "./fixtures/limits.ts";

it.each(refusedCases())("input past a limit is refused by name: $name", ({ text, limit }) => {
  expect(() => solve(text)).toThrow(
    expect.objectContaining({ constructor: InputError, message: expect.stringContaining(limit) }),
  );
});

it.each(limitCases(0))("input exactly at a limit is accepted: $name", ({ text }) => {
  expect(parseScene(text).layers.length).toBeGreaterThan(0);
});
