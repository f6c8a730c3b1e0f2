/** The spellings in test/fixtures/formulas.txt, through the `solve` command. */
import { expect, it } from "vitest";
import { run } from "../../test/support/command.ts";
import { SPELLINGS } from "../../test/support/formulas.ts";
import { expectModes } from "../../test/support/scenes.ts";
import { solve } from "../spectrum/solve.ts";
import type { Spectrum } from "../spectrum/types.ts";

async function printed(...args: string[]): Promise<string> {
  const { status, stdout } = await run(["solve", ...args]);
  expect(status).toBe(0);
  return stdout;
}

it.each(SPELLINGS)("$text has the modes of $plain", async ({ scene, twin, text, doubtful }) => {
  const link = `#scene=${encodeURIComponent(JSON.stringify(scene))}`;
  const spectrum = JSON.parse(await printed(link, "--json")) as Spectrum;
  expect(spectrum.modes).not.toEqual([]);
  expectModes(spectrum, solve(twin).modes, 1e-11);
  expect(spectrum.warnings.filter((warning) => warning.includes("two readings"))).toHaveLength(Number(doubtful));
  if (doubtful) expect(await printed(link)).toContain(`"${text}" has two readings, and was read as`);
});
