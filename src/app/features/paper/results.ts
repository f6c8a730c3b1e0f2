/** Computes the article's numbers in workers, and keeps them for the visit. */
import type { MethodsApi } from "../../../worker/methods.worker.ts";
import type { Digits } from "../../state/digits/formats.ts";
import { part } from "../../state/part.ts";
import type { Bench } from "../../jobs/job.ts";
import type { Methods } from "../../jobs/methods.ts";
import { COMPARISONS, type Comparison } from "./printed.ts";
import { type Entry, type Spectra, comparisonRows, gridEntries, gridRows, modeEntries, sceneOf } from "./rows.ts";

export interface Results {
  spectra: Spectra;
  /** By a job's key. Null if its method did not converge. */
  roots: Partial<Record<string, Digits | null>>;
}

export const useResults = part<Results>("paper", { spectra: {}, roots: {} });

/** Undefined until it is computed. */
export function rootOf({ job }: Entry, { roots }: Results): Digits | null | undefined {
  return job && roots[job.key];
}

export function isPending(entries: Entry[], results: Results): boolean {
  return entries.some((entry: Entry): boolean => rootOf(entry, results) === undefined);
}

/** In reading order. */
export function allEntries(spectra: Spectra): Entry[] {
  const rows = COMPARISONS.flatMap((table: Comparison) => comparisonRows(table, spectra));
  return [...modeEntries(rows), ...gridEntries(gridRows(spectra))];
}

/** Computes whatever is still missing. */
export async function computeResults({ each }: Bench<MethodsApi, unknown>): Promise<void> {
  const known = useResults.getState;
  const links = COMPARISONS.flatMap(({ examples }) => examples.map(({ link }) => link));
  const solves = links
    .filter((link) => !known().spectra[link])
    .map((link) => async (api: Methods) => ({ [link]: await api.list(sceneOf(link), {}) }));
  for await (const spectrum of each(solves)) useResults.setState({ spectra: { ...known().spectra, ...spectrum } });
  const refinements = allEntries(known().spectra)
    .flatMap(({ job }) => (job && known().roots[job.key] === undefined ? [job] : []))
    .map(({ key, link, method, options, guess }) => async (api: Methods) => ({
      [key]: (await api.refine(sceneOf(link), method, options, guess))?.text ?? null,
    }));
  for await (const root of each(refinements)) useResults.setState({ roots: { ...known().roots, ...root } });
}
