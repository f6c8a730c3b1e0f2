/** The spectrum by a method whose roots are the true modes, held against the main solver's. */
import type { Mode, Spectrum } from "../../spectrum/types.ts";
import { asModes } from "../main-solver.ts";
import { distance, modulus } from "../roots/plane.ts";
import type { MethodName } from "../types.ts";
import { counted } from "../../scene/limits.ts";
import { type MethodRoot, type Roots, total } from "./roots.ts";
import type { MethodSpectrum } from "./types.ts";
import { named } from "./wording.ts";

const place = ({ text }: MethodRoot): string => `${text.re},${text.im}`;

/** `re` and `im` are doubles, so the bound covers their rounding too. */
function asDouble(root: MethodRoot): MethodRoot & { textError: number } {
  const im = root.text.im === "0" ? 0 : root.im;
  return { ...root, im, error: root.error + Number.EPSILON * modulus(root), textError: root.error };
}

export function confirmedSpectrum(name: MethodName, main: Spectrum, roots: Roots): MethodSpectrum {
  const listed = new Map<string, MethodRoot>();
  const numbers = new Map<string, number | null>();
  const [lost, merged, moved]: Mode[][] = [[], [], []];
  for (const mode of main.modes) {
    const root = roots.from(mode);
    if (!root) lost.push(mode);
    else if (listed.has(place(root))) merged.push(mode);
    else {
      listed.set(place(root), root);
      numbers.set(place(root), mode.n);
      if (distance(root, mode) > asDouble(root).error + mode.error) moved.push(mode);
    }
  }
  const missing = roots.complete(main.window);
  const isCounted = typeof missing === "number";
  const extra = isCounted ? roots.within(main.window).filter((root) => !listed.has(place(root))) : [];
  // The main solver's numbering stands only as far down as its list does.
  const doubted = Math.max(...[...lost, ...merged, ...moved, ...extra].map(({ im }) => im));
  const modes = asModes([...listed.values(), ...extra].map(asDouble), (root) =>
    root.im > doubted ? (numbers.get(place(root)) ?? null) : null,
  );

  const method = `The ${name} method`;
  const faults = [
    lost.length > 0 && `${method} does not converge from ${named(lost)}, which the main solver found; left out.`,
    merged.length > 0 && `${method} goes from ${named(merged)} to a root that another guess had already reached.`,
    moved.length > 0 && `${method} differs from the main solver by more than their error bounds at ${named(moved)}.`,
    extra.length > 0 && main.complete && `${method} also finds ${named(extra)}, which the main solver did not.`,
    missing === "untrusted" && `${method} could not count its zeros: on the window's edge its equation is too noisy.`,
    isCounted && missing > 0 && `${method} counts ${counted(missing, "more zero")} than it could find.`,
  ].filter((fault) => fault !== false);
  // A count of its own covers the whole window, and so takes over from what the main solver said of its search.
  const inherited = isCounted ? main.warnings.filter((warning) => warning.includes("unstable")) : main.warnings;
  return {
    ...main,
    modes,
    count: isCounted ? total(modes) + missing : main.count,
    complete: (isCounted || main.complete) && faults.length === 0,
    warnings: [...inherited, ...faults],
    excluded: isCounted ? [] : main.excluded,
  };
}
