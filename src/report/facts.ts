/** What every table says about itself, in each of the three formats. */
import Papa from "papaparse";
import manifest from "../../package.json" with { type: "json" };
import { oneLine } from "./words.ts";
import { InputError } from "../scene/errors.ts";
import type { Scene } from "../scene/types.ts";

/** ω itself, or its product with the horizon's radius or the mass. */
export type UnitId = "plain" | "rh" | "M";

export interface Origin {
  /** A user's text, on one line. */
  title: string;
  /** With its view. */
  scene: Scene;
  /** Undefined for a scene too large for one. */
  link: string | undefined;
  program: string;
}

export const CONVENTION =
  "Time dependence exp(-i omega t): a mode with Im omega < 0 is damped. With omega, -conj(omega) is a mode too.";

export type Fact = [name: string, text: string];

/** A result in each format. */
export type Writers = Record<"csv" | "json" | "latex", () => string>;

export const BOUND = "error bounds the distance to the true mode in the complex plane, in the same units.";
export const OWN_UNITS = "Windows and warnings give omega in the scene's own units.";

const PRODUCTS: Record<UnitId, string> = { plain: "omega", rh: "r_h omega", M: "M omega" };
/** A spreadsheet's cell holds 32,767 characters, and spills the rest into other rows. */
const LONGEST_LINK = 32_000;
const LONGEST_TITLE = 500;

export function originWith(scene: Scene, makeLink: () => string): Origin {
  const title = oneLine((scene.title ?? "").replaceAll(/\s+/g, " ")) || "Custom scene";
  const origin = { title, scene, program: `QNM Lab ${manifest.version}` };
  try {
    return { ...origin, link: makeLink() };
  } catch (error) {
    if (error instanceof InputError) return { ...origin, link: undefined };
    throw error;
  }
}

/** `length` is undefined where it changes along a sweep. */
export function unitsText(id: UnitId, length: number | undefined): string {
  if (id === "plain") return "re and im are omega, in 1 / (the scene's unit of x), with c = 1.";
  const name = id === "rh" ? "r_h" : "M";
  const value = length === undefined ? `${name} is that of each value` : `${name} = ${length} in the scene's units`;
  return `re and im are ${PRODUCTS[id]}, with G = c = 1; ${value}.`;
}

export function linkText({ link }: Origin): string {
  return link && link.length <= LONGEST_LINK ? link : "none: the scene is too large; see its scene file";
}

export function titleText({ title }: Origin): string {
  const characters = Array.from(title);
  return characters.length > LONGEST_TITLE ? `${characters.slice(0, LONGEST_TITLE).join("")}…` : title;
}

/** Where the list separator is a semicolon, a spreadsheet starts a new cell there, even within these quotes. */
function guarded(text: string): string {
  return oneLine(text).replaceAll(/;(?=[\s"]*[=+\-@])/g, ";'");
}

/**
 * The facts are comments of two cells each. They go last, because NumPy takes the names from the first line even if
 * that is a comment. Only they hold text, so only they are guarded.
 */
export function csvFile(origin: Origin, facts: Fact[], warnings: string[], rows: string[]): string {
  const ours = [...facts, ...warnings.map((warning: string): Fact => ["warning", warning])];
  const comments: Fact[] = [
    ["title", titleText(origin)],
    ["link", linkText(origin)],
    ["program", origin.program],
    ["convention", CONVENTION],
    // In ASCII, since a spreadsheet may guess another encoding.
    ...ours.map(([name, text]: Fact): Fact => [name, text.replaceAll("ω", "omega").replaceAll("−", "-")]),
  ];
  const cells = comments.map(([name, text]: Fact): Fact => [`# ${name}`, guarded(text)]);
  return `${[...rows, Papa.unparse(cells, { escapeFormulae: true, newline: "\n" })].join("\n")}\n`;
}

/** A pair of numbers keeps to one line. No string can match, since none holds a real line break. */
export function jsonText(value: object): string {
  return `${JSON.stringify(value, undefined, 2).replaceAll(/\[\n\s*([\d.e+-]+),\n\s*([\d.e+-]+)\n\s*\]/g, "[$1, $2]")}\n`;
}

export function jsonFile({ title, link, program, scene }: Origin, fields: object): string {
  return jsonText({ title, link: link ?? null, program, convention: CONVENTION, ...fields, scene });
}
