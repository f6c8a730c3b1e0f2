/** `npm run bench [-- NAME...]` runs each `*.bench.ts` whose path holds a NAME, and fails if a target is missed. */
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { aligned } from "../src/cli/output.ts";
import type { Benchmark, Figure } from "./support.ts";

function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return value >= atLeast && value <= atMost;
}

function row(figure: Figure): string[] {
  const { name, value, unit = "", atLeast, atMost } = figure;
  const targets: string[] = [];
  if (atLeast !== undefined) targets.push(`at least ${atLeast}`);
  if (atMost !== undefined) targets.push(`at most ${atMost}`);
  const verdict = meetsTarget(figure) ? (targets.length > 0 ? "met" : "") : "MISSED";
  return [`  ${name}`, `${Number(value.toPrecision(3))} ${unit}`, targets.join(", "), verdict];
}

const names: string[] = process.argv.slice(2);
const all: string[] = readdirSync(new URL(".", import.meta.url), { recursive: true, encoding: "utf8" })
  .filter((file: string): boolean => file.endsWith(".bench.ts"))
  .map((file: string): string => file.replaceAll("\\", "/"));
const chosen: string[] = all.filter(
  (file: string): boolean => names.length === 0 || names.some((name: string): boolean => file.includes(name)),
);

if (chosen.length === 0) {
  console.error(`No benchmark matches ${names.join(", ")}. There are: ${all.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const file of chosen) {
  console.log(`\n${file.replace(".bench.ts", "")}`);
  const { default: measure } = (await import(`./${file}`)) as { default: Benchmark };
  const figures = await measure();
  console.log(aligned(figures.map(row)).join("\n"));
  if (!figures.every(meetsTarget)) process.exitCode = 1;
}
