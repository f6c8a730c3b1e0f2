import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../scene/errors.ts";
import { addEvolve } from "./evolve.ts";
import { addMap } from "./map.ts";
import { EXIT, printMessage } from "./output.ts";
import { addPseudospectrum } from "./pseudospectrum.ts";
import { addServe } from "./serve.ts";
import { addSolve } from "./solve.ts";
import { addSweep } from "./sweep.ts";
import { addTable } from "./table.ts";
import { addTransmit } from "./transmit.ts";
import { addWave } from "./wave.ts";

/** The status is set and never forced with process.exit(), which would cut short what a pipe has yet to take. */
export async function runCommand(args: string[]): Promise<void> {
  const program = new Command("qnm-lab")
    .description(manifest.description)
    .version(manifest.version)
    .helpCommand(true)
    .exitOverride()
    .configureOutput({ outputError: (message: string): void => printMessage(message.replace(/^error: /, "")) })
    .addHelpText("after", "\nExit status: 0 done; 2 bad input; 3 results printed, but not known to be complete.");
  addServe(program);
  addSolve(program);
  addSweep(program);
  addMap(program);
  addTable(program);
  addTransmit(program);
  addEvolve(program);
  addPseudospectrum(program);
  addWave(program);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
    } else if (error instanceof InputError) {
      printMessage(error.message);
      process.exitCode = EXIT.badInput;
    } else {
      throw error;
    }
  }
}
