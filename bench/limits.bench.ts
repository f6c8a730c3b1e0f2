/** How long the built command takes, start-up included, to refuse input past each limit and to solve input at it. */
import { spawnSync } from "node:child_process";
import { type LimitCase, limitCases, refusedCases } from "../test/fixtures/limits.ts";
import type { Figure } from "./support.ts";

/** The promise is in seconds, so this target is not a ratio. The fastest of a few runs escapes other processes. */
const REFUSAL_SECONDS = 1;
const RUNS = 3;

function seconds({ name, text }: LimitCase, expectedStatus: number): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["dist/package/cli.js", "solve", "-"], { input: text });
  if (status !== expectedStatus) throw new Error(`${name}: exit status ${status}; ${stderr.toString()}`);
  return (performance.now() - start) / 1000;
}

export default function limits(): Figure[] {
  const refusals = refusedCases().map((each: LimitCase): Figure => {
    const value = Math.min(...Array.from({ length: RUNS }, (): number => seconds(each, 2)));
    return { name: `refused: ${each.name}`, value, unit: "s", atMost: REFUSAL_SECONDS };
  });
  const solved = limitCases(0).map((each: LimitCase): Figure => ({
    name: `solved at the limit: ${each.name}`,
    value: seconds(each, 0),
    unit: "s",
  }));
  return [...refusals, ...solved];
}
