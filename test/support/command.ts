/** The command, run in this process, which spares starting Node and loading the solver for each call. */
import { Readable } from "node:stream";
import { expect, vi } from "vitest";
import { runCommand } from "../../src/cli/program.ts";

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export async function run(args: string[], input: string | Uint8Array = ""): Promise<Outcome> {
  const printed = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)]) as typeof process.stdin),
    ...(["stdout", "stderr"] as const).map((name) =>
      vi.spyOn(process[name], "write").mockImplementation((text) => {
        printed[name] += String(text);
        return true;
      }),
    ),
  ];
  try {
    await runCommand(args);
    return { status: Number(process.exitCode ?? 0), ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
  }
}

export function expectRefusal({ status, stdout, stderr }: Outcome, cause: RegExp): void {
  expect(stderr).toMatch(/^qnm-lab: .*\n$/);
  expect(stderr).toMatch(cause);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
}
