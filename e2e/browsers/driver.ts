/** The little that the journeys need of a browser, so that one text of them serves two protocols. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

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
