/** Seeded spacetimes of each family, with every field, and with or without a layer on top. */
import fc from "fast-check";
import type { BackgroundOf, BackgroundSpec, Layer, Scene } from "../../src/scene/types.ts";

type Spacetime = BackgroundOf<"spacetime">;
type Shape = Pick<Spacetime, "regions" | "throat" | "definitions">;
type Edges = [number, number, number, number];

/** Thousandths, most of which a double cannot hold. */
export const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: Math.round(low * 1000), max: Math.round(high * 1000) })).map((n) => n / 1000);

const anyOf = <Each>(...choices: Each[]): fc.Arbitrary<Each> => fc.noBias(fc.constantFrom(...choices));
const small = (most: number, least: number): fc.Arbitrary<number> =>
  fc
    .tuple(between(1, 9), fc.noBias(fc.integer({ min: most, max: least })))
    .map(([digits, power]) => Number(`${digits}e-${power}`));

const MASSLESS = anyOf<Spacetime["field"]>(
  { kind: "scalar", l: 0 },
  { kind: "scalar", l: 1 },
  { kind: "scalar", l: 3 },
  { kind: "maxwell", l: 1 },
  { kind: "maxwell", l: 2 },
  { kind: "axial", l: 2 },
  { kind: "axial", l: 3 },
  { kind: "dirac", l: 1 },
  { kind: "dirac", l: 2 },
);
const MASSIVE = fc.tuple(anyOf(0, 1, 2), between(0.1, 0.45)).map(([l, mass]) => ({ kind: "scalar" as const, l, mass }));
const WINDOW: Edges = [0.08, 1.2, -0.45, 0.05];

/** `near` and `far` are radii that lie in every spacetime of the family. */
function layersAt(near: number, far: number): fc.Arbitrary<Layer[]> {
  const inR = between(near, (near + far) / 2 - 0.01).map((r) => ({ r }));
  const to = between((near + far) / 2, far).map((r) => ({ r }));
  return fc
    .tuple(inR, to, between(0.01, 0.2), between(-1, 1))
    .chain(([at, end, height, x]) =>
      anyOf<Layer[]>(
        ...Array.from({ length: 8 }, () => []),
        [{ kind: "outer-cut", at: end }],
        [{ kind: "inner-cut", at }],
        [{ kind: "staircase", from: at, to: end, steps: 5, join: x > 0 ? "step" : "linear" }],
        [{ kind: "shell", at, strength: height }],
        [{ kind: "wall", at, reflectivity: x }],
        [{ kind: "box", from: { x: x - 1 }, to: { x: x + 1.5 }, height }],
        [{ kind: "bump", shape: x > 0 ? "gaussian" : "poschl-teller", at, width: 0.4, height }],
        [{ kind: "formula", from: at, to: end, V: `${height} cos(x)/(1 + r^2)` }],
      ),
    );
}

function family(
  shape: Shape,
  params: Record<string, fc.Arbitrary<number>>,
  [near, far]: [number, number],
  { field = MASSLESS, window = WINDOW }: { field?: fc.Arbitrary<Spacetime["field"]>; window?: Edges } = {},
): fc.Arbitrary<Scene> {
  return fc
    .tuple(fc.record(params, { noNullPrototype: true }), field, layersAt(near, far))
    .map(([values, chosen, layers]): Scene => {
      const background: BackgroundSpec = { kind: "spacetime", ...shape, field: chosen, params: values };
      return { version: 1, background, layers, window: { re: [window[0], window[1]], im: [window[2], window[3]] } };
    });
}

const OUTSIDE = { A: "1 - 2/r" };
const one = (A: string, rest: object = {}): Shape => ({ regions: [{ A, ...rest }] });
const STAR: Shape = {
  regions: [{ A: "(3*sqrt(1 - 2/a) - sqrt(1 - 2*r^2/a^3))^2/4", B: "1 - 2*r^2/a^3", to: "a" }, OUTSIDE],
};
const BOUNCE = one("1 - 2/sqrt(r^2 + a^2)", { R: "sqrt(r^2 + a^2)" });
const ADS: { window: Edges } = { window: [0.1, 6, -4, 0.2] };

export const FAMILIES: Record<string, fc.Arbitrary<Scene>> = {
  shells: family(
    { regions: [{ ...OUTSIDE, to: "a" }, { A: "1 - 2*(1 + m)/r", to: "a + 1.3" }, { A: "1 - 2*(1 + 2*m)/r" }] },
    { a: between(3.5, 8), m: between(-0.2, 0.4) },
    [2.5, 10],
  ),
  star: family(STAR, { a: between(2.26, 6) }, [0.5, 7]),
  gravastar: family(
    { regions: [{ A: "1 - C*r^2/a^2", to: "a" }, OUTSIDE] },
    { a: between(2.05, 4), C: between(0, 0.9) },
    [0.5, 6],
  ),
  "pasted throat": family({ regions: [OUTSIDE], throat: "2 + d" }, { d: small(1, 4) }, [3, 6]),
  "smooth throat": family(one("1 - 2/r + d", { B: "1 - 2/r" }), { d: small(1, 4) }, [2.2, 6]),
  "black bounce": family(BOUNCE, { a: fc.oneof(between(0.2, 1.95), between(2.05, 4)) }, [2.1, 5]),
  "lopsided wormhole": family(
    one("exp(2*m*atan(r))", { R: "sqrt(r^2 + 1)*exp(-m*atan(r))" }),
    { m: between(0.01, 0.3) },
    [-2, 3],
    { window: [0.3, 3, -1, 0.05] },
  ),
  extremal: family(one("(1 - a/r)^2"), { a: between(0.8, 1.4) }, [1.6, 5]),
  "nearly extremal": family(one("(1 - 1/r)^2 - d/r^2"), { d: small(3, 9) }, [1.3, 5]),
  "faint de Sitter": family(one("1 - 2/r - L*r^2/3"), { L: small(3, 8) }, [2.3, 8]),
  Kiselev: family(one("1 - 2/r - c*r"), { c: small(2, 5) }, [2.7, 6]),
  "anti-de Sitter": family(one("r^2 + 1 - a*(1 + a^2)/r"), { a: between(0.2, 1.2) }, [1.3, 5], ADS),
  isotropic: family(
    one("((1 - a/r)/(1 + a/r))^2", { B: "(1 + a/r)^(-4)", R: "r*(1 + a/r)^2" }),
    { a: between(0.4, 0.7) },
    [0.9, 5],
  ),
  "massive, ringing": family(one("1 - 2/r + q/r^2"), { q: between(0, 0.9) }, [2.3, 6], { field: MASSIVE }),
  "massive, bound": family(one("1 - 2/r + q/r^2"), { q: between(0, 0.9) }, [2.3, 6], { field: MASSIVE }).map(
    (scene) => {
      const { mass } = (scene.background as Spacetime).field as { mass: number };
      // The first few levels lie about μ³/2n² below μ.
      return { ...scene, sheet: "bound", window: { re: [0.5 * mass, mass - mass ** 3 / 30], im: [-0.1, 0.01] } };
    },
  ),
};
