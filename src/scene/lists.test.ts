import { expect, it } from "vitest";
import { readList } from "./lists.ts";

it.each([
  ["1,2,3", [1, 2, 3]],
  [" 1 2; −5e-1, ", [1, 2, -0.5]],
  ["0, 0.1, ..., 0.4", [0, 0.1, 0.2, 0.3, 0.4]],
  ["0.2,0.1…-0.2", [0.2, 0.1, 0, -0.1, -0.2]],
  ["2..5", [2, 3, 4, 5]],
])("%j is a list", (text, values) => expect(readList(text)).toEqual(values));

it.each([
  ["", /at least one value/],
  ["1, two", /"two" is not a number/],
  ["0,1 0,2", /"0,1" can be read in two ways/],
  ["0,1; 0,2", /two ways/],
  ["0, 0.3, ..., 1", /steps of 0.3 from 0.3 do not reach 1/],
  ["1, 1, ..., 1", /do not reach/],
  ["1, 2, ...", /a value on each side/],
  ["1 ... 1e15", /limit of 2,000/],
])("%j is not", (text, reason) => expect(readList(text)).toMatch(reason));
