/** Solves (s² M + s C + K) û = f for one complex s: each element is condensed to its edges, which leaves a tridiagonal system. */
import Complex from "complex.js";
import { type Split, factorComplex, split, substituteComplex } from "../../math/linear.ts";
import { DEGREE, LOBATTO, NODES, STIFFNESS } from "./basis.ts";

/** The weak form M Ψ̈ + C Ψ̇ + K Ψ = 0 on a mesh. */
export interface Medium {
  edges: number[];
  /** For each element, ∫ V φᵢ φⱼ. Absent where V = 0 throughout. */
  potentials?: Float64Array[];
  /** For each edge, the strength of its shell. */
  strengths: Float64Array;
  /** Ψ′ = damping · Ψ̇ at the left end: 1 lets waves out, and Infinity holds Ψ = 0. */
  damping: number;
  /** Whether the right end lets waves out. Otherwise only its shell acts there. */
  isOpen: boolean;
}

const INNER = DEGREE - 1;
/** A constant of this module, because the test runner would call a getter for an import in the innermost loop. */
const STRIDE = DEGREE;
/** An element's record, in complex numbers: for each inner node, its row of the inverse and its response to each edge. */
const ROW = INNER + 2;
const RECORD = 2 * INNER * ROW;

interface Condensed {
  coupling: Complex;
  /** The row sums at the two edges. The diagonal itself would lose them to rounding in a very short element. */
  sums: Complex[];
}

function condense(s: Complex, length: number, potential: Float64Array | undefined, record: Float64Array): Condensed {
  const square = s.mul(s);
  const entry = (i: number, j: number): number => STIFFNESS[i * NODES + j] / length + (potential?.[i * NODES + j] ?? 0);
  const rowSums = split(NODES);
  const matrix = split(INNER * INNER);
  for (let i = 0; i < NODES; i++) {
    const mass = LOBATTO.weights[i] * length;
    rowSums.re[i] = square.re * mass;
    rowSums.im[i] = square.im * mass;
    if (potential) for (let j = 0; j < NODES; j++) rowSums.re[i] += potential[i * NODES + j];
    if (i === 0 || i === DEGREE) continue;
    for (let j = 1; j < DEGREE; j++) matrix.re[(i - 1) * INNER + j - 1] = entry(i, j);
    matrix.re[(i - 1) * (INNER + 1)] += square.re * mass;
    matrix.im[(i - 1) * (INNER + 1)] = square.im * mass;
  }
  const pivots = new Int32Array(INNER);
  factorComplex(matrix, INNER, pivots);
  const column = split(INNER);
  const sums: Complex[] = [];
  const coupling = new Complex(entry(0, DEGREE), 0);
  for (let j = 0; j < ROW; j++) {
    const edge = j === INNER ? 0 : DEGREE;
    for (let i = 0; i < INNER; i++) column.re[i] = j < INNER ? Number(i === j) : -entry(i + 1, edge);
    column.im.fill(0);
    substituteComplex(matrix, INNER, pivots, column);
    for (let i = 0; i < INNER; i++) {
      record[2 * (i * ROW + j)] = column.re[i];
      record[2 * (i * ROW + j) + 1] = column.im[i];
    }
    if (j < INNER) continue;
    const sum = new Complex(rowSums.re[edge], rowSums.im[edge]);
    for (let i = 0; i < INNER; i++) {
      sum.re += column.re[i] * rowSums.re[i + 1] - column.im[i] * rowSums.im[i + 1];
      sum.im += column.re[i] * rowSums.im[i + 1] + column.im[i] * rowSums.re[i + 1];
      if (edge === 0) continue;
      coupling.re += entry(0, i + 1) * column.re[i];
      coupling.im += entry(0, i + 1) * column.im[i];
    }
    sums.push(sum);
  }
  return { coupling, sums };
}

/** The function returned reads f, which it spoils, and writes û. */
export function resolvent(medium: Medium, s: Complex): (force: Split, out: Split) => void {
  const { edges, potentials, strengths, damping, isOpen } = medium;
  const count = edges.length - 1;
  const records = new Float64Array(count * RECORD);
  // Elimination from the left: ûₖ = inverseₖ fₖ + carryₖ ûₖ₊₁.
  const inverse = split(count + 1);
  const carry = split(count + 1);
  const store = (target: Split, k: number, value: Complex): void => {
    target.re[k] = value.re;
    target.im[k] = value.im;
  };
  let sum = damping === Infinity ? Complex.ZERO : s.mul(damping);
  for (let k = 0; k < count; k++) {
    const record = records.subarray(k * RECORD, (k + 1) * RECORD);
    const { coupling, sums } = condense(s, edges[k + 1] - edges[k], potentials?.[k], record);
    if (k === 0 && damping === Infinity) {
      sum = sums[1].sub(coupling);
      continue;
    }
    sum = sum.add(sums[0]).add(strengths[k]);
    const pivot = Complex.ONE.div(sum.sub(coupling));
    const carried = coupling.mul(pivot).neg();
    store(inverse, k, pivot);
    store(carry, k, carried);
    sum = sums[1].add(carried.mul(sum));
  }
  store(inverse, count, Complex.ONE.div(sum.add(isOpen ? s : 0).add(strengths[count])));

  return ({ re: fRe, im: fIm }: Split, { re: uRe, im: uIm }: Split): void => {
    for (let k = 0, at = 0; k < count; k++) {
      const left = k * STRIDE;
      let leftRe = fRe[left];
      let leftIm = fIm[left];
      let rightRe = 0;
      let rightIm = 0;
      for (let i = left + 1; i < left + STRIDE; i++) {
        let re = 0;
        let im = 0;
        for (let j = left + 1; j < left + STRIDE; j++, at += 2) {
          re += records[at] * fRe[j] - records[at + 1] * fIm[j];
          im += records[at] * fIm[j] + records[at + 1] * fRe[j];
        }
        uRe[i] = re;
        uIm[i] = im;
        leftRe += records[at] * fRe[i] - records[at + 1] * fIm[i];
        leftIm += records[at] * fIm[i] + records[at + 1] * fRe[i];
        rightRe += records[at + 2] * fRe[i] - records[at + 3] * fIm[i];
        rightIm += records[at + 2] * fIm[i] + records[at + 3] * fRe[i];
        at += 4;
      }
      fRe[left] = leftRe;
      fIm[left] = leftIm;
      fRe[left + STRIDE] += rightRe + carry.re[k] * leftRe - carry.im[k] * leftIm;
      fIm[left + STRIDE] += rightIm + carry.re[k] * leftIm + carry.im[k] * leftRe;
    }
    let rightRe = 0;
    let rightIm = 0;
    for (let k = count; k >= 0; k--) {
      const left = k * STRIDE;
      const re = inverse.re[k] * fRe[left] - inverse.im[k] * fIm[left] + carry.re[k] * rightRe - carry.im[k] * rightIm;
      const im = inverse.re[k] * fIm[left] + inverse.im[k] * fRe[left] + carry.re[k] * rightIm + carry.im[k] * rightRe;
      uRe[left] = re;
      uIm[left] = im;
      for (let i = left + 1, at = k * RECORD + 2 * INNER; k < count && i < left + STRIDE; i++, at += 2 * ROW) {
        uRe[i] += records[at] * re - records[at + 1] * im + records[at + 2] * rightRe - records[at + 3] * rightIm;
        uIm[i] += records[at] * im + records[at + 1] * re + records[at + 2] * rightIm + records[at + 3] * rightRe;
      }
      rightRe = re;
      rightIm = im;
    }
  };
}
