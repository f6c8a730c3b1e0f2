import { magnitude, negate, ONE, ZERO, type Arithmetic, type Big } from "../../math/extended/index.ts";

/** Solves rows of [coefficients…, right side] by Gauss and Jordan. Undefined if a pivot is below 2^floor. */
function solved(A: Arithmetic, rows: Big[][], floor: number): Big[] | undefined {
  for (let k = 0; k < rows.length; k++) {
    let best = k;
    for (let i = k + 1; i < rows.length; i++) if (magnitude(rows[i][k]) > magnitude(rows[best][k])) best = i;
    if (magnitude(rows[best][k]) < floor) return undefined;
    const pivot = rows[best].map((entry) => A.div(entry, rows[best][k]));
    rows[best] = rows[k];
    rows = rows.map((row, i) => (i === k ? pivot : row.map((entry, j) => A.sub(entry, A.mul(row[k], pivot[j])))));
  }
  return rows.map((row) => row[rows.length]);
}

/**
 * The Padé approximant of Σ terms[k] εᵏ at ε = 1 (Matyjasek and Opala 2017), from all the terms: the diagonal one, or
 * with one more degree below. Where that is degenerate, as for a series that stops, degrees move to the numerator.
 */
export function padeSum(A: Arithmetic, terms: Big[]): Big {
  const order = terms.length - 1;
  const floor = magnitude(terms[0]) - A.bits / 2;
  const term = (k: number): Big => terms[k] ?? ZERO;
  const total = (parts: Big[]): Big => parts.reduce((sum, part) => A.add(sum, part), ZERO);
  for (let below = Math.ceil(order / 2); below > 0; below--) {
    const above = order - below;
    const rows = Array.from({ length: below }, (_row, i) => [
      ...Array.from({ length: below }, (_entry, j) => term(above + i - j)),
      negate(term(above + i + 1)),
    ]);
    const rest = solved(A, rows, floor);
    if (!rest) continue;
    const q = [ONE, ...rest];
    if (magnitude(total(q)) < -A.bits / 2) continue;
    const p = q.map((factor, j) => A.mul(factor, total(terms.slice(0, Math.max(0, above - j + 1)))));
    return A.div(total(p), total(q));
  }
  return total(terms);
}
