import { type Command, Option } from "commander";
import { type Amplitudes, type Signal, type SignalOptions, evolve } from "../index.ts";
import type { Fit, Swing } from "../observables/ringdown/fit.ts";
import { DIRECTIONS } from "../observables/evolve/pulse.ts";
import { columnsCsv } from "../report/csv.ts";
import { formatBound, trustedDigits } from "../scene/digits.ts";
import { oneLine } from "../report/words.ts";
import type { TableOptions } from "../scene/table/table.ts";
import { namingFlags, readInterval, readNumber, readNumbers } from "./flags.ts";
import { FILE_HELP, addTableOptions, readSceneArgument } from "./input.ts";
import { brief, signed } from "./modes-table.ts";
import { type FormatOptions, addFormatOptions, aligned, printReport, warningLines } from "./output.ts";
import { withProgress } from "./progress.ts";

interface Options extends FormatOptions, TableOptions, Pick<SignalOptions, "direction" | "mismatch" | "amplitudes"> {
  pulseAt: string;
  pulseWidth: string;
  observer: string;
  until: string;
  samples?: string;
  fit?: string;
}

const REQUIRED = ["pulseAt", "pulseWidth", "observer", "until"] as const;

const SWING = "amplitude · exp(Im ω (t - t0)) cos(Re ω (t - t0) + phase)";

function swingCells({ amplitude, phase }: Swing): string[] {
  return [brief(amplitude, 4), signed(phase.toFixed(3))];
}

function fitLines({ from, to, waves, residual }: Fit): string[] {
  const span = `from t0 =${brief(from, 10)} to${brief(to, 10)}`;
  if (waves.length === 0) return ["", `No fitted wave keeps its frequency ${span}.`];
  const rows = waves.map((wave) => {
    const spread = Math.max(wave.spread, Number.EPSILON * Math.hypot(wave.re, wave.im));
    return [
      ...[wave.re, wave.im].map((part) => signed(trustedDigits(part, spread))),
      formatBound(spread),
      ...swingCells(wave),
    ];
  });
  return [
    "",
    `Fitted ${span}, each as ${SWING}:`,
    ...aligned([[" Re ω", " Im ω", "spread", " amplitude", " phase"], ...rows]),
    `They leave ${formatBound(residual)} of the signal there.`,
  ];
}

function amplitudeLines({ at, holdsFrom, modes }: Amplitudes): string[] {
  const rows = modes.map((mode) => [String(mode.n ?? "-"), brief(mode.re, 8), brief(mode.im, 8), ...swingCells(mode)]);
  return [
    "",
    `The modes, whose sum holds from t =${brief(holdsFrom, 4)}, each as ${SWING} with t0 =${brief(at, 10)}:`,
    ...aligned([["n", " Re ω", " Im ω", " amplitude", " phase"], ...rows]),
  ];
}

function mismatchLines({ mismatch, fit }: Signal): string[] {
  if (mismatch === undefined) return [];
  const value = mismatch ? trustedDigits(mismatch.value, mismatch.error) : "unknown, as a signal is lost in its error";
  return ["", `Mismatch against the background alone, over ${fit ? "the span of the fit" : "all the time"}: ${value}`];
}

/** For people: only the digits that the estimated error leaves. */
function signalTable(signal: Signal, observer: number, title?: string): string[] {
  const { t, psi, error, warnings, fit, amplitudes } = signal;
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
    ...(fit ? fitLines(fit) : []),
    ...(amplitudes ? amplitudeLines(amplitudes) : []),
    ...mismatchLines(signal),
    ...warningLines(warnings),
  ];
}

async function run(file: string, options: Options): Promise<void> {
  const [pulseAt, pulseWidth, observer, until] = readNumbers(REQUIRED, options);
  const samples = options.samples === undefined ? undefined : readNumber("samples", options.samples);
  const fit = options.fit === undefined ? undefined : readInterval("fit", options.fit);
  const { direction, mismatch, amplitudes } = options;
  const wanted = { pulseAt, pulseWidth, observer, until, samples, direction, fit, mismatch, amplitudes };
  const scene = await readSceneArgument(file, options);
  const result = namingFlags([...REQUIRED, "samples", "fit", "amplitudes"], (): Signal =>
    withProgress((onProgress) => evolve(scene, { ...wanted, onProgress })),
  );
  printReport(options, {
    result,
    csv: (): string[] => columnsCsv({ t: result.t, psi: result.psi, unperturbed: result.unperturbed }),
    table: (): string[] => signalTable(result, observer, scene.title),
  });
}

export function addEvolve(program: Command): void {
  const command = program
    .command("evolve")
    .description("release a Gaussian pulse and give the signal at an observer")
    .argument("<FILE>", FILE_HELP)
    .requiredOption("--pulse-at <X>", "the pulse's centre, in x")
    .requiredOption("--pulse-width <W>", "its width: Ψ = exp(-(x-X)²/(2W²)) at t = 0")
    .requiredOption("--observer <X>", "where the signal is recorded, in x")
    .requiredOption("--until <T>", "the last time")
    .option("--samples <N>", "the number of evenly spaced times (default: enough to resolve the signal)")
    .addOption(new Option("--direction <WAY>", "how the pulse starts (default: rest)").choices(DIRECTIONS))
    .addOption(new Option("--fit <A:B>", "fit damped waves to this span of time").conflicts("csv"))
    .addOption(new Option("--amplitudes", "give the amplitude and phase of each mode in the window").conflicts("csv"))
    .option("--mismatch", "compare with the signal of the background alone")
    .addHelpText(
      "after",
      "\nExample:\n  qnm-lab evolve '#preset=schwarzschild' --pulse-at 10 --pulse-width 1 --observer 15 --until 80",
    );
  addFormatOptions(addTableOptions(command)).action(run);
}
