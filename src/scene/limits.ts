/** Input past one of these is refused at once, with a message that names the limit. */
export const LIMITS = {
  fileBytes: 5_000_000,
  linkBytes: 1_000_000,
  layers: 2_000,
  /** Curve points and staircase steps, over the whole scene. */
  points: 20_000,
  regions: 200,
  definitions: 200,
  modes: 5_000,
  /** Estimated modes times blocks in one solve: a few minutes. */
  work: 50_000_000,
  /** Digits that a window may need. Past them only what doubles reach is solved. */
  digits: 500,
  /** Likewise for estimated modes times steps in extended precision: a few minutes. */
  deepWork: 300_000,
  sweepSteps: 10_000,
  mapCells: 100_000,
  /** Keeps squares and products of a scene's numbers far from overflow. */
  magnitude: 1e60,
  multipole: 1_000,
  /** Rows times overtones of a table of modes, and its overtones alone. */
  tableCells: 2_000,
  tableOvertones: 100,
  viewLevels: 64,
} as const;

/** A count as the messages write it: 20,000. */
export function grouped(count: number): string {
  return Math.round(count).toLocaleString("en-US");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
