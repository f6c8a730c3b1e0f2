/** What each table holds: the printed values, and the computation that stands beside each. */
import type { MethodName, MethodOptions } from "../../../methods/types.ts";
import { readLink, writeLink } from "../../../scene/links.ts";
import type { Scene } from "../../../scene/types.ts";
import type { Mode, Point, Spectrum } from "../../../spectrum/types.ts";
import type { Digits } from "../../state/digits/formats.ts";
import { nearestIndex } from "../../state/select.ts";
import { type Comparison, type Example, GRID_COLUMNS, GRID_EXAMPLE, type GridColumn, PAPER_POINTS } from "./printed.ts";

/** A few more than the paper prints, in Tables 1 to 3 and in Table 4. */
const DIGITS = { comparison: 12, grids: 20 };

/** The main solver's, by the example's link. */
export type Spectra = Partial<Record<string, Spectrum>>;

/** One root by one method. */
export interface Job {
  key: string;
  link: string;
  method: MethodName;
  options: MethodOptions;
  guess: Mode;
}

/** Without a job while its example is being solved; without `printed` if the paper does not list the mode. */
export interface Entry {
  printed?: Digits;
  job?: Job;
}

export interface ModeRow {
  example: Example;
  /** The paper's n. */
  overtone?: number;
  mode?: Mode;
  matrix: Entry;
  check: Entry;
}

export interface GridRows {
  overtone: number;
  mode?: Mode;
  grids: (Entry & { points: number })[];
  converged: Entry;
}

export function sceneOf(link: string): Scene {
  const { scene } = readLink(link);
  if (!scene) throw new Error(`${link} holds no scene.`);
  return scene;
}

export function pointOf({ re, im }: Digits): Point {
  return { re: Number(re), im: Number(im) };
}

function jobFor(link: string, guess: Mode | undefined, method: MethodName, options: MethodOptions): Job | undefined {
  return guess && { key: JSON.stringify([link, guess.re, guess.im, method, options]), link, method, options, guess };
}

/** Our mode for each that the paper lists, matched by value. */
function listedModes({ link, check }: Example, spectra: Spectra): (Mode | undefined)[] {
  const modes = spectra[link]?.modes ?? [];
  return check.map((printed: Digits): Mode | undefined => modes[nearestIndex(modes, pointOf(printed))]);
}

/** The listed modes, after any that the paper passes over although they outlive one that it lists. */
export function modeRows({ check }: Comparison, example: Example, spectra: Spectra): ModeRow[] {
  const { link } = example;
  const digits = DIGITS.comparison;
  const row = (mode: Mode | undefined, overtone?: number): ModeRow => ({
    example,
    overtone,
    mode,
    matrix: {
      printed: overtone === undefined ? undefined : example.matrix[overtone],
      job: jobFor(link, mode, "literal", { digits, grid: "uniform", points: PAPER_POINTS }),
    },
    check: {
      printed: overtone === undefined ? undefined : example.check[overtone],
      job: jobFor(link, mode, check.method, { digits }),
    },
  });
  const listed = listedModes(example, spectra);
  const deepest = Math.min(...listed.map((mode: Mode | undefined): number => mode?.im ?? 0));
  const unlisted = (spectra[link]?.modes ?? []).filter(
    (mode: Mode): boolean => mode.im > deepest && !listed.includes(mode),
  );
  return [...unlisted.map((mode: Mode): ModeRow => row(mode)), ...listed.map(row)];
}

export function comparisonRows(table: Comparison, spectra: Spectra): ModeRow[] {
  return table.examples.flatMap((example: Example): ModeRow[] => modeRows(table, example, spectra));
}

export function gridRows(spectra: Spectra): GridRows[] {
  const { link } = GRID_EXAMPLE;
  const digits = DIGITS.grids;
  return listedModes(GRID_EXAMPLE, spectra)
    .slice(0, GRID_COLUMNS[0].modes.length)
    .map((mode: Mode | undefined, overtone: number): GridRows => ({
      overtone,
      mode,
      grids: GRID_COLUMNS.map(({ points, modes }: GridColumn) => ({
        points,
        printed: modes[overtone],
        job: jobFor(link, mode, "literal", { digits, grid: "uniform", points }),
      })),
      converged: { job: jobFor(link, mode, "taylor", { digits }) },
    }));
}

export function modeEntries(rows: ModeRow[]): Entry[] {
  return rows.flatMap(({ matrix, check }: ModeRow): Entry[] => [matrix, check]);
}

export function gridEntries(rows: GridRows[]): Entry[] {
  return rows.flatMap(({ grids, converged }: GridRows): Entry[] => [converged, ...grids]);
}

/** Opens the scene with this mode selected. */
export function rowLink(link: string, mode: Mode | undefined): string {
  return mode ? `${link}&mode=${mode.re.toPrecision(6)}:${mode.im.toPrecision(6)}` : link;
}

/** Opens a row of Table 4, with the roots of its matrix in the Method tab. */
export function gridLink(mode: Mode | undefined, points: number): string {
  const view = { tab: "method", listed: "literal", grid: "uniform", points, extended: true };
  return rowLink(writeLink({ ...sceneOf(GRID_EXAMPLE.link), view }), mode);
}
