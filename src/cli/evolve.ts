import type { Command } from "commander";
import { type Signal, evolve } from "../index.ts";
import { formatBound, trustedDigits } from "../scene/digits.ts";
import { oneLine } from "../report/words.ts";
import type { TableOptions } from "../scene/table/table.ts";
import { namingFlags, readNumber, readNumbers } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { brief, signed } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, aligned, printReport, warningLines } from "./output.ts";
import { withProgress } from "./progress.ts";

interface Options extends FormatOptions, TableOptions {
  pulseAt: string;
  pulseWidth: string;
  observer: string;
  until: string;
  samples?: string;
}

const REQUIRED = ["pulseAt", "pulseWidth", "observer", "until"] as const;

function signalCsv({ t, psi }: Signal): string[] {
  return ["t,psi", ...t.map((time: number, k: number): string => `${time},${psi[k]}`)];
}

/** For people: only the digits that the estimated error leaves. */
function signalTable({ t, psi, error, warnings }: Signal, observer: number, title?: string): string[] {
  let height = 1;
  const rows = psi.map((value: number, k: number): string[] => {
    height = Math.max(height, Math.abs(value));
    return [brief(t[k], 10), signed(trustedDigits(value, error * height))];
  });
  return [
    ...(title ? [oneLine(title)] : []),
    `Signal at x = ${observer}`,
    "",
    ...aligned([[" t", " Ψ"], ...rows]),
    "",
    `Estimated error: ${formatBound(error)} of ${height > 1 ? "the greatest |Ψ| so far, or of " : ""}the pulse's height.`,
    ...warningLines(warnings),
  ];
}

async function run(file: string, options: Options): Promise<void> {
  const [pulseAt, pulseWidth, observer, until] = readNumbers(REQUIRED, options);
  const samples = options.samples === undefined ? undefined : readNumber("samples", options.samples);
  const scene = await readSceneArgument(file, options);
  const result = namingFlags([...REQUIRED, "samples"], (): Signal =>
    withProgress((onProgress) => evolve(scene, { pulseAt, pulseWidth, observer, until, samples, onProgress })),
  );
  printReport(options, {
    result,
    csv: (): string[] => signalCsv(result),
    table: (): string[] => signalTable(result, observer, scene.title),
  });
}

export function addEvolve(program: Command): void {
  const command = program
    .command("evolve")
    .description("release a Gaussian pulse and give the signal at an observer")
    .argument("<FILE>", FILE_HELP)
    .requiredOption("--pulse-at <X>", "the pulse's centre, in x")
    .requiredOption("--pulse-width <W>", "its width: Ψ = exp(-(x-X)²/(2W²)), at rest at t = 0")
    .requiredOption("--observer <X>", "where the signal is recorded, in x")
    .requiredOption("--until <T>", "the last time")
    .option("--samples <N>", "the number of evenly spaced times (default: enough to resolve the signal)")
    .addHelpText(
      "after",
      "\nExample:\n  qnm-lab evolve '#preset=schwarzschild' --pulse-at 10 --pulse-width 1 --observer 15 --until 80",
    );
  addFormatOptions(addTableOptions(command)).action(run);
}
