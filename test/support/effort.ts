/**
 * `npm run test:slow` runs every case. `npm test` leaves out those that take over a second or so, where a quicker case
 * goes through the same code, and takes only the first of the random ones.
 */
export const THOROUGH: boolean = Boolean(process.env.QNM_THOROUGH);

/** For a list of cases: `[quick, ...slow(one, another)]`. */
export const slow = <Case>(...cases: Case[]): Case[] => (THOROUGH ? cases : []);

/** For cases that are not listed by hand: a filter that leaves these names to the slow run. */
export const unlessSlow =
  (...names: string[]) =>
  ({ name }: { name: string }): boolean =>
    THOROUGH || !names.includes(name);

/** fast-check's options. QNM_SEED and QNM_RUNS choose others. */
export const seeded = (quick: number, thorough: number): { seed: number; numRuns: number } => ({
  seed: Number(process.env.QNM_SEED ?? 2203),
  numRuns: Number(process.env.QNM_RUNS ?? (THOROUGH ? thorough : quick)),
});
