/** Grid points on [0, 1], and the matrices that differentiate the polynomial through them. */
import { type Arithmetic, type Big, ONE, ZERO, negate, scale } from "../../math/extended/index.ts";
import type { Grid } from "../options.ts";

export interface Stencils {
  nodes: Big[];
  first: Big[][];
  second: Big[][];
}

function nodesOf(grid: Grid, points: number, a: Arithmetic): Big[] {
  return Array.from({ length: points }, (_, index: number): Big => {
    const fraction = a.over(a.times(ONE, index), points - 1);
    if (grid === "uniform" || index === 0 || index === points - 1) return fraction;
    return scale(a.sub(ONE, a.cos(a.mul(a.pi(), fraction))), -1);
  });
}

/** The paper inverts Taylor expansions about each point, which gives these same derivatives of Lagrange's polynomials. */
export function stencils(grid: Grid, points: number, a: Arithmetic): Stencils {
  const nodes = nodesOf(grid, points, a);
  const inverseGaps = nodes.map((): Big[] => nodes.map((): Big => ZERO));
  const weights = nodes.map((): Big => ONE);
  for (let i = 0; i < points; i++) {
    for (let j = 0; j < i; j++) {
      inverseGaps[i][j] = a.div(ONE, a.sub(nodes[i], nodes[j]));
      inverseGaps[j][i] = negate(inverseGaps[i][j]);
      weights[i] = a.mul(weights[i], inverseGaps[i][j]);
      weights[j] = a.mul(weights[j], inverseGaps[j][i]);
    }
  }
  const sum = (terms: Big[]): Big => terms.reduce((total: Big, term: Big): Big => a.add(total, term));
  const first = inverseGaps.map((gaps: Big[], i: number): Big[] => {
    const inverse = a.div(ONE, weights[i]);
    return gaps.map((gap: Big, j: number): Big => (i === j ? sum(gaps) : a.mul(a.mul(weights[j], inverse), gap)));
  });
  const second = inverseGaps.map((gaps: Big[], i: number): Big[] =>
    gaps.map((gap: Big, j: number): Big => {
      if (i !== j) return scale(a.mul(first[i][j], a.sub(first[i][i], gap)), 1);
      return a.sub(a.mul(first[i][i], first[i][i]), sum(gaps.map((other: Big): Big => a.mul(other, other))));
    }),
  );
  return { nodes, first, second };
}
