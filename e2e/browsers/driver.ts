/** The little that the journeys need of a browser, so that one text of them serves two protocols. */
import { existsSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "@playwright/test";

export interface Point {
  x: number;
  y: number;
}

export interface Driver {
  goto: (url: string) => Promise<unknown>;
  /** Evaluates an expression in the page, and awaits it. */
  evaluate: (expression: string) => Promise<unknown>;
  /** Presses the mouse at the first point, and lets go at the last. */
  stroke: (points: Point[]) => Promise<void>;
  /** Presses keys together: characters, `Control`, `Enter` or `Escape`. */
  press: (...keys: string[]) => Promise<void>;
  /** The file that `start` has the browser save. */
  download: (start: () => Promise<void>) => Promise<Buffer>;
  screenshot: () => Promise<Buffer>;
  close: () => Promise<void>;
}

export const VIEWPORT = { width: 1280, height: 720 };

export function program(...names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);
  if (found === undefined)
    throw new Error(`${names[0]} is not installed; see "Tests and tasks" in docs/architecture.md.`);
  return found;
}

/** Waits for the one file in a folder, and takes it out. Until it is whole, it is empty or has a partial one beside it. */
export async function takeDownload(folder: string): Promise<Buffer> {
  const isWhole = (name: string): boolean =>
    !/\.(wkdownload|part)$/.test(name) && Boolean(statSync(join(folder, name), { throwIfNoEntry: false })?.size);
  await expect.poll(() => readdirSync(folder).map(isWhole)).toEqual([true]);
  const file = join(folder, readdirSync(folder)[0]);
  const bytes = readFileSync(file);
  rmSync(file);
  return bytes;
}
