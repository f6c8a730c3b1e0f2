/** Numbers given as options, and errors that name the option as it was typed. */
import { InputError, quoted } from "../scene/errors.ts";
import { parseNumber, parseRange } from "../scene/numbers.ts";

/** `pulseAt` is `--pulse-at`. */
function flagOf(name: string): string {
  return `--${name.replaceAll(/[A-Z]/g, (letter: string): string => `-${letter.toLowerCase()}`)}`;
}

export function readNumber(name: string, text: string): number {
  const value = parseNumber(text);
  if (value === undefined) throw new InputError(flagOf(name), `expected a number, but found ${quoted(text)}`);
  return value;
}

export function readInterval(name: string, text: string): [number, number] {
  const range = parseRange(text);
  if (!range) throw new InputError(flagOf(name), `expected two numbers as A:B, but found ${quoted(text)}`);
  return range;
}

export function readNumbers<Name extends string>(names: readonly Name[], texts: Record<Name, string>): number[] {
  return names.map((name: Name): number => readNumber(name, texts[name]));
}

/** Runs `work`, and turns an error in one of the library's options `names` into an error in its flag. */
export function namingFlags<Result>(names: readonly string[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const isOurs = error instanceof InputError && names.includes(error.path);
    throw isOurs ? new InputError(flagOf(error.path), error.reason) : error;
  }
}
