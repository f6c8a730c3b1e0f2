import { expect, test } from "vitest";
import { expectRefusal, run } from "../../test/support/command.ts";
import { map } from "../index.ts";

const LINK = "#preset=square-barrier&re=0:6";
const [x, y] = ["layers.0.height=1:2:1:log", "layers.0.to.x=-1:2:3"];

test("map prints what the library gives, and exits with 3 where cells fail", async () => {
  const json = await run(["map", LINK, "--x", x, "--y", y, "--json"]);
  expect([json.status, JSON.parse(json.stdout)]).toEqual([3, map(LINK, { x, y })]);
  const csv = await run(["map", LINK, "--x", x, "--y", y, "--csv"]);
  expect(csv.stdout).toMatch(/^x,y,re,im,error,note\n1,-1,,,,refused\n/);
  const table = await run(["map", LINK, "--x", x, "--y", "layers.0.to.x=1:2:1"]);
  expect([table.status, table.stdout]).toEqual([0, expect.stringContaining("2 × 2 cells; no exceptional point")]);
});

test("map names the flag of a bad axis", async () => {
  expectRefusal(await run(["map", LINK, "--x", x, "--y", "layers.0.to.x=1:1:3"]), /--y: the range is empty/);
});
