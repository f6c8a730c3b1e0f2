/** Long work says how far it is, on stderr: in place on a terminal, and as an occasional line in a log. */

/** Work shorter than this says nothing, in milliseconds; then the time between reports. */
const PACE = { terminal: { quiet: 1000, every: 200 }, log: { quiet: 10_000, every: 10_000 } };

type Stream = Pick<NodeJS.WriteStream, "isTTY" | "write">;

export function withProgress<Result>(
  work: (onProgress: (fraction: number) => void) => Result,
  stream: Stream = process.stderr,
): Result {
  const { quiet, every } = stream.isTTY ? PACE.terminal : PACE.log;
  let due = Date.now() + quiet;
  let shown = "";
  try {
    return work((fraction) => {
      if (Date.now() < due) return;
      due = Date.now() + every;
      shown = `qnm-lab: working, ${Math.floor(100 * fraction)}% done`;
      stream.write(stream.isTTY ? `\r${shown}` : `${shown}\n`);
    });
  } finally {
    if (stream.isTTY && shown !== "") stream.write(`\r${" ".repeat(shown.length)}\r`);
  }
}
