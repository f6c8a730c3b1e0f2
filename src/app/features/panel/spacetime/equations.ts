/** The line element and each field's V, as LaTeX. */
import type { Spacetime } from "../../../../scene/spacetime.ts";

/** B = A and R = r throughout, which makes every equation shorter. */
function isPlain({ regions }: Spacetime): boolean {
  return regions.every(({ A, B = A, R = "r" }) => B === A && R === "r");
}

export const LINE_ELEMENT = String.raw`ds^2 = -A\,dt^2 + \frac{dr^2}{B} + R^2 d\Omega^2`;

const AXIAL = String.raw`\frac{(l-1)(l+2)}{R^2}`;

/** Between junctions. A subscript x is d/dx, with dx = dr/√(AB). */
export function potentialLatex(spec: Spacetime): string {
  const { field } = spec;
  // With several regions, each A but the last is rescaled, and is then no longer B.
  const plain = isPlain(spec) && spec.regions.length === 1;
  const R = plain ? "r" : "R";
  const barrier = String.raw`\frac{l(l+1)}{${R}^2}`;
  switch (field.kind) {
    case "scalar": {
      const sum = barrier + (field.mass ? String.raw` + \mu^2` : "");
      if (plain) return String.raw`V = A\left(${sum} + \frac{A'}{r}\right)`;
      return String.raw`V = A${field.mass ? String.raw`\left(${sum}\right)` : String.raw`\,${sum}`} + \frac{R_{xx}}{R}`;
    }
    case "maxwell":
      return String.raw`V = A\,${barrier}`;
    case "axial":
      return plain
        ? String.raw`V = A\left(\frac{l(l+1) - 2 + 2A}{r^2} - \frac{A'}{r}\right)`
        : String.raw`V = A\,${AXIAL} + R\,(1/R)_{xx}`;
    case "dirac":
      return String.raw`V = W^2 + W_x,\quad W = \frac{l\sqrt{A}}{${R}}`;
  }
}
