/** Computes the article's numbers in workers, and keeps them for the visit. */
import type { Remote } from "comlink";
import { create } from "zustand";
import type { Refined } from "../../../methods/types.ts";
import type { Spectrum } from "../../../spectrum/types.ts";
import type { MethodsApi } from "../../../worker/methods.worker.ts";
import { type Task, WorkerPool, spareCores } from "../../../worker/pool.ts";
import type { Digits } from "../../state/digits/formats.ts";
import { COMPARISONS, type Comparison, type Example } from "./printed.ts";
import {
  type Entry,
  type Job,
  type Spectra,
  comparisonRows,
  gridEntries,
  gridRows,
  modeEntries,
  sceneOf,
} from "./rows.ts";

export interface Results {
  spectra: Spectra;
  /** By a job's key. Null if its method did not converge. */
  roots: Partial<Record<string, Digits | null>>;
  problem?: string;
}

export const useResults = create<Results>((): Results => ({ spectra: {}, roots: {} }));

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

async function solveExamples(pool: WorkerPool<MethodsApi>): Promise<void> {
  const tasks = COMPARISONS.flatMap(({ examples }: Comparison): Example[] => examples)
    .filter(({ link }: Example): boolean => !useResults.getState().spectra[link])
    .map(({ link }: Example): Task<MethodsApi, [string, Spectrum]> => async (api: Remote<MethodsApi>) => [
      link,
      await api.list(sceneOf(link), {}),
    ]);
  for await (const [link, spectrum] of pool.run(tasks))
    useResults.setState(({ spectra }: Results) => ({ spectra: { ...spectra, [link]: spectrum } }));
}

async function refineRoots(pool: WorkerPool<MethodsApi>): Promise<void> {
  const known = useResults.getState();
  const tasks = allEntries(known.spectra)
    .flatMap(({ job }: Entry): Job[] => (job && known.roots[job.key] === undefined ? [job] : []))
    .map(
      ({ key, link, method, options, guess }: Job): Task<MethodsApi, [string, Refined | undefined]> =>
        async (api: Remote<MethodsApi>) => [key, await api.refine(sceneOf(link), method, options, guess)],
    );
  for await (const [key, root] of pool.run(tasks))
    useResults.setState(({ roots }: Results) => ({ roots: { ...roots, [key]: root?.text ?? null } }));
}

/** Computes whatever is still missing, until the returned function is called. */
export function computeResults(): () => void {
  const pool = new WorkerPool<MethodsApi>(
    (): Worker => new Worker(new URL("../../../worker/methods.worker.ts", import.meta.url), { type: "module" }),
    spareCores(),
  );
  useResults.setState({ problem: undefined });
  void solveExamples(pool)
    .then((): Promise<void> => refineRoots(pool))
    .catch((error: Error): void => useResults.setState({ problem: error.message }))
    .finally((): void => pool.close());
  return (): void => pool.close();
}
