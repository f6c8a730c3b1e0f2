/** The independent checks on the main solver. */
export { METHODS } from "./methods.ts";
export { DEFAULT_GRID, DEFAULT_POINTS, GRIDS, MAX_DIGITS, POINTS, SOLVER_NAMES } from "./options.ts";
export type { Grid, SolveOptions, SolverName } from "./options.ts";
export { solveWith } from "./solve-with.ts";
export type { MethodMode, MethodSpectrum } from "./spectra/types.ts";
export type { Method, MethodName, MethodOptions, Refined } from "./types.ts";
