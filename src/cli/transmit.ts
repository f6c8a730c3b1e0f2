import type { Command } from "commander";
import { type Transmission, transmit } from "../index.ts";
import { columnsCsv } from "../report/csv.ts";
import { oneLine } from "../report/words.ts";
import type { TableOptions } from "../scene/table/table.ts";
import { namingFlags, readNumbers } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { brief, signed } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, aligned, printReport, warningLines } from "./output.ts";

interface Options extends FormatOptions, TableOptions {
  from: string;
  to: string;
  steps: string;
  phases?: boolean;
}

const RANGE_OPTIONS = ["from", "to", "steps"] as const;
/** A value with fewer good digits comes with a warning. */
const DIGITS = 6;
/** A phase that is less sure than this is not given. */
const PHASE_DECIMALS = 4;

function transmissionCsv(result: Transmission): string[] {
  const { omega, transmission, reflection, transmissionPhase, reflectionPhase } = result;
  return columnsCsv({
    omega,
    transmission,
    reflection,
    transmission_phase: transmissionPhase,
    reflection_phase: reflectionPhase,
  });
}

function transmissionTable(
  {
    omega,
    transmission,
    reflection,
    transmissionPhase,
    reflectionPhase,
    phaseReason,
    threshold,
    warnings,
  }: Transmission,
  title?: string,
): string[] {
  const phases = transmissionPhase && reflectionPhase ? [transmissionPhase, reflectionPhase] : [];
  const rows = omega.map((value: number, k: number): string[] => [
    brief(value, 14),
    signed(transmission[k].toPrecision(DIGITS)),
    signed(reflection[k].toPrecision(DIGITS)),
    ...phases.map((each) => signed(each[k]?.toFixed(PHASE_DECIMALS) ?? "-")),
  ]);
  return [
    ...(title ? [oneLine(title)] : []),
    "Probabilities for a wave from the right",
    ...(threshold ? [`Up to the field's mass, ω = ${brief(threshold, 10)}, no wave travels far out.`] : []),
    "",
    ...aligned([[" ω", " transmission", " reflection", ...(phases.length > 0 ? [" arg t", " arg r"] : [])], ...rows]),
    ...(phaseReason ? [phaseReason] : []),
    ...warningLines(warnings),
  ];
}

async function run(file: string, options: Options): Promise<void> {
  const [from, to, steps] = readNumbers(RANGE_OPTIONS, options);
  const scene = await readSceneArgument(file, options);
  const result = namingFlags(RANGE_OPTIONS, (): Transmission =>
    transmit(scene, { from, to, steps, phases: options.phases }),
  );
  printReport(options, {
    result,
    csv: (): string[] => transmissionCsv(result),
    table: (): string[] => transmissionTable(result, scene.title),
  });
}

export function addTransmit(program: Command): void {
  const command = program
    .command("transmit")
    .description("give the probabilities of transmission and reflection at real ω")
    .argument("<FILE>", FILE_HELP)
    .requiredOption("--from <A>", "the first ω")
    .requiredOption("--to <B>", "the last ω")
    .requiredOption("--steps <N>", "the number of steps, which give N + 1 values")
    .option("--phases", "also give the phases of the two amplitudes, in radians")
    .addHelpText("after", "\nExample:\n  qnm-lab transmit '#preset=schwarzschild' --from 0.2 --to 1.2 --steps 10");
  addFormatOptions(addTableOptions(command)).action(run);
}
