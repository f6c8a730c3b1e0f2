/** The paper's matrix, M(ω) = A + ρB + ρ²C with ρ = −iω and A, B, C real. */
import { Arithmetic, type Big, ONE, ZERO, isZero, toDouble } from "../../math/extended/index.ts";
import { InputError } from "../../scene/errors.ts";
import { grouped } from "../../scene/limits.ts";
import type { Scene } from "../../scene/types.ts";
import { blackHoleOf } from "../black-hole.ts";
import { DEFAULT_GRID, DEFAULT_POINTS, POINTS, chosenMethod } from "../options.ts";
import { outlineOf, supportOf } from "../support.ts";
import type { MethodOptions } from "../types.ts";
import { type Equations, type Operator, cutEquations, pieceEquations } from "./equations.ts";
import { type Stencils, stencils } from "./grid.ts";
import type { GridPoint } from "./picture.ts";

/** A determinant costs about blocks × points³; these keep one to a tenth of a second, or to two in extended precision. */
const LIMIT = { rows: 2001, double: 8e6, extended: 3.2e6 };
/** Enough for entries that are then rounded to doubles. */
const ROUNDED_BITS = 96;

export interface Row {
  kind: "collocation" | "junction" | "boundary";
  /** The first column of its block; before that and after its entries the row is 0. */
  start: number;
  /** Its entries in A, B and C. */
  exact: Big[][];
  rounded: number[][];
}

export interface Pencil {
  rows: Row[];
  points: GridPoint[];
}

function isPapersCut(scene: Scene): boolean {
  const hole = blackHoleOf(scene);
  return hole?.kind === "regge-wheeler" && hole.cut !== undefined;
}

function fits(blocks: number, points: number, isExtended: boolean): boolean {
  return blocks * (points - 1) < LIMIT.rows && blocks * points ** 3 <= (isExtended ? LIMIT.extended : LIMIT.double);
}

export function whyNoMatrix(scene: Scene): string | undefined {
  if (isPapersCut(scene)) return undefined;
  const { stop, isFinite, isFree, hasLaw, pieces } = outlineOf(scene);
  if (hasLaw) return "The literal matrix is a polynomial in ω, and so needs a wall whose reflectivity is a number.";
  if (stop) return `The literal matrix needs a line that is open or ends at a wall, and this one stops at a ${stop}.`;
  if (!isFinite) {
    return "The literal matrix needs a potential that ends on both sides, or a Regge-Wheeler potential with one cut and nothing else, as in the paper.";
  }
  if (isFree) return "V is 0 everywhere, so there is nothing to lay a grid on.";
  if (fits(pieces, POINTS.least, false)) return undefined;
  return `With ${grouped(pieces)} smooth pieces the literal matrix would be past its limit of ${grouped(LIMIT.rows)} rows.`;
}

/** Throws `InputError`, before any work, if there is to be no matrix. */
export function checkPencil(scene: Scene, options: MethodOptions): void {
  chosenMethod({ ...options, method: "literal" });
  const reason = whyNoMatrix(scene);
  if (reason) throw new InputError("method", reason);
  const { points = DEFAULT_POINTS, digits } = options;
  const blocks = isPapersCut(scene) ? 1 : outlineOf(scene).pieces;
  let most = points;
  while (!fits(blocks, most, digits !== undefined)) most--;
  if (most === points) return;
  const precision = digits === undefined ? "" : " in extended precision";
  throw new InputError(
    "points",
    `${grouped(blocks)} blocks of ${points} points make a matrix too large for a dense determinant${precision}; the limit for this scene is ${most} points`,
  );
}

function equationsOf(scene: Scene, a: Arithmetic): Equations {
  const hole = blackHoleOf(scene);
  return hole?.cut ? cutEquations(hole, hole.cut, a) : pieceEquations(supportOf(scene, a), a);
}

/** An operator at one point of a block, as entries of A, B and C. */
function discretise(operator: Operator, { nodes, first, second }: Stencils, point: number, a: Arithmetic): Big[][] {
  const derivatives = [nodes.map((_, j: number): Big => (j === point ? ONE : ZERO)), first[point], second[point]];
  return [0, 1, 2].map((power: number): Big[] =>
    nodes.map((_, j: number): Big => {
      let entry = ZERO;
      for (const [order, factors] of operator.entries()) {
        if (power >= factors.length || isZero(derivatives[order][j])) continue;
        entry = a.add(entry, a.mul(factors[power], derivatives[order][j]));
      }
      return entry;
    }),
  );
}

export function buildPencil(scene: Scene, options: MethodOptions, a = new Arithmetic(ROUNDED_BITS)): Pencil {
  checkPencil(scene, options);
  const { grid = DEFAULT_GRID, points = DEFAULT_POINTS } = options;
  const { blocks, first, last, junctions } = equationsOf(scene, a);
  const stencil = stencils(grid, points, a);
  const end = points - 1;
  const at = (operator: Operator, point: number): Big[][] => discretise(operator, stencil, point, a);
  const pencil: Pencil = { rows: [], points: [] };
  const add = (kind: Row["kind"], block: number, point: number, exact: Big[][]): void => {
    const z = toDouble(stencil.nodes[point]);
    pencil.rows.push({ kind, start: block * end, exact, rounded: exact.map((part: Big[]) => part.map(toDouble)) });
    pencil.points.push({ x: blocks[block].x(z), z, block });
  };
  add("boundary", 0, 0, at(first, 0));
  for (const [block, { equation }] of blocks.entries()) {
    for (let point = 1; point < end; point++)
      add("collocation", block, point, at(equation(stencil.nodes[point]), point));
    if (block === junctions.length) break;
    // The two blocks share the point at their junction, and so its row and column.
    const [left, right] = [at(junctions[block][0], end), at(junctions[block][1], 0)];
    const joined = left.map((part: Big[], power: number): Big[] => [
      ...part.slice(0, end),
      a.add(part[end], right[power][0]),
      ...right[power].slice(1),
    ]);
    add("junction", block, end, joined);
  }
  add("boundary", blocks.length - 1, end, at(last, end));
  return pencil;
}
