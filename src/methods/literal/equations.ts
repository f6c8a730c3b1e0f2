/** What each row of the matrix says: Shen et al., arXiv:2203.14320, Sections 3 and 4. Here ρ = −iω. */
import { type Arithmetic, type Big, ONE, ZERO, fromDouble, negate, toDouble } from "../../math/extended/index.ts";
import type { BlackHole } from "../black-hole.ts";
import type { Support } from "../support.ts";
import { reflectivityAt, wallRow } from "../wall.ts";

/** The factors of R, dR/dz and d²R/dz² in a row, each a polynomial in ρ from the constant term up. */
export type Operator = [Big[], Big[], Big[]];

export interface Block {
  x: (z: number) => number;
  /** The wave equation at a point inside. */
  equation: (z: Big) => Operator;
}

export interface Equations {
  blocks: Block[];
  first: Operator;
  last: Operator;
  /** Between each block and the next: the parts that act on the one and on the other. */
  junctions: [Operator, Operator][];
}

const VANISHES: Operator = [[ONE], [], []];

/**
 * The second and third examples. With u = 1 − rh/r, ε = s² − 1 and ρ in units of 1/rh, Φ obeys
 * u(1 − u)² Φ″ + [(1 − u)(1 − 3u) + 2ρ(1 − 4u + 2u²)] Φ′ − [l(l + 1) − ε(1 − u) + 4ρ(1 − u) + 4ρ²(2 − u)] Φ = 0.
 * The outer cut has z = u / u_c and R = zΦ; the inner cut has z = 1 − r_c/r and R = (1 − z)Φ.
 */
export function cutEquations({ rh, l, s }: BlackHole, cut: NonNullable<BlackHole["cut"]>, a: Arithmetic): Equations {
  const isOuter = cut.kind === "outer-cut";
  const rc = cut.radius(a);
  const unit = a.decimal(rh);
  const atCut = a.sub(ONE, a.div(ONE, rc));
  const [origin, stretch] = isOuter ? [ZERO, atCut] : [atCut, a.div(ONE, rc)];
  const equation = (z: Big): Operator => {
    const u = a.add(origin, a.mul(stretch, z));
    const v = a.sub(ONE, u);
    const square = a.mul(v, v);
    const curvature = a.div(a.mul(u, square), a.mul(stretch, stretch));
    const drift0 = a.div(a.sub(a.times(square, 3), a.times(v, 2)), stretch);
    const drift1 = a.div(a.mul(unit, a.sub(a.times(square, 4), fromDouble(2))), stretch);
    // Φ = R/w turns d/dz into d/dz + g, with g = −w′/w and g′ = g².
    const g = a.div(ONE, isOuter ? negate(z) : a.sub(ONE, z));
    const bent = a.times(a.mul(curvature, g), 2);
    const potential = a.sub(a.times(v, s * s - 1), fromDouble(l * (l + 1)));
    return [
      [
        a.add(potential, a.mul(g, a.add(bent, drift0))),
        a.sub(a.mul(g, drift1), a.times(a.mul(unit, v), 4)),
        a.times(a.mul(a.mul(unit, unit), a.add(ONE, v)), -4),
      ],
      [a.add(drift0, bent), drift1],
      [curvature],
    ];
  };
  const x = (z: number): number => {
    const u = toDouble(origin) + toDouble(stretch) * z;
    return !isOuter && z === 1 ? Infinity : rh * (1 / (1 - u) + Math.log(u / (1 - u)));
  };
  // R′/R = 1 + 2iω rh at an outer cut, and −1 − 2iω (rh + r_c) at an inner one.
  const outgoing: Operator = [[negate(ONE), a.times(unit, 2)], [ONE], []];
  const ingoing: Operator = [[ONE, a.times(a.mul(unit, a.add(ONE, rc)), -2)], [ONE], []];
  const [first, last] = isOuter ? [VANISHES, outgoing] : [ingoing, VANISHES];
  return { blocks: [{ x, equation }], first, last, junctions: [] };
}

/** The first example, and Section 3: R = Ψ, with one block for each smooth piece and z linear in x. */
export function pieceEquations({ pieces, shells, reflectivity }: Support, a: Arithmetic): Equations {
  const slopes = pieces.map(({ width }): Big => a.div(ONE, width));
  const blocks = pieces.map(({ from, width, value }, index: number): Block => ({
    x: (z: number): number => toDouble(from) + toDouble(width) * z,
    equation: (z: Big): Operator => [
      [negate(value(a.add(from, a.mul(width, z)))), ZERO, negate(ONE)],
      [],
      [a.mul(slopes[index], slopes[index])],
    ],
  }));
  // Ψ′ jumps by κΨ at a shell.
  const { value: plus, rate: minus } = wallRow(a, reflectivityAt(reflectivity, ZERO));
  const first: Operator = [[negate(a.mul(plus, shells[0])), negate(minus)], [a.mul(plus, slopes[0])], []];
  return {
    blocks,
    first: plus.re === 0n ? VANISHES : first,
    last: [[shells[pieces.length], ONE], [slopes[pieces.length - 1]], []],
    junctions: slopes.slice(1).map((slope: Big, index: number): [Operator, Operator] => [
      [[negate(shells[index + 1])], [negate(slopes[index])], []],
      [[], [slope], []],
    ]),
  };
}
