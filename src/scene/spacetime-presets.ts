/** The gallery's spacetimes, each with a field whose potential is derived. */
import type { Preset } from "./presets.ts";
import type { Spacetime } from "./spacetime.ts";
import type { Scene, Window } from "./types.ts";

interface Entry extends Omit<Preset, "scene">, Omit<Spacetime, "kind"> {
  window: Window;
  view?: Scene["view"];
}

function preset({ id, title, group, description, credit, window, view, ...spacetime }: Entry): Preset {
  const background: Spacetime = { kind: "spacetime", ...spacetime };
  const scene: Scene = { version: 1, title, background, layers: [], window, ...(view && { view }) };
  return { id, title, group, description, credit, scene };
}

const VACUUM = { A: "1 - 2M/r" };
const AXIAL = { kind: "axial", l: 2 } as const;
/** A surface's x changes with the whole of the interior, so its handle follows the pointer only in r. */
const IN_RADIUS = { axis: "r" };

export const MASSIVE_SHELL: Spacetime["regions"] = [{ ...VACUUM, to: "a" }, { A: "1 - 2(M + m)/r" }];

export const SPACETIME_PRESETS: Preset[] = [
  preset({
    id: "massive-shell",
    title: "Black hole in a shell",
    group: "Matter and stars",
    credit: "Barausse, Cardoso and Pani, arXiv:1404.7149",
    description: "A shell of mass m puts a jump in V. Drag it outward and new modes rise towards the fundamental.",
    regions: MASSIVE_SHELL,
    field: AXIAL,
    params: { M: 1, m: 0.05, a: 10 },
    window: { re: [0.05, 1.2], im: [-0.5, 0.02] },
  }),
  preset({
    id: "halo",
    title: "Hernquist halo",
    group: "Matter and stars",
    credit: "Cardoso et al., arXiv:2109.00005",
    description: "A black hole amid dark matter. Raise the halo's mass Mh and every mode is redshifted, nearly alike.",
    regions: [{ A: "(1 - 2M/r) exp(Y)", B: "1 - 2m/r" }],
    definitions: {
      m: "M + Mh*(r - 2M)^2/(r + a)^2",
      Y: "sqrt(Mh/xi)*(2 atan((r + a - Mh)/sqrt(Mh xi)) - pi)",
      xi: "2a - Mh + 4M",
    },
    field: AXIAL,
    params: { M: 1, Mh: 1, a: 10 },
    window: { re: [0.12, 0.7], im: [-0.5, 0.02] },
  }),
  preset({
    id: "star",
    title: "Constant-density star",
    group: "Matter and stars",
    credit: "Chandrasekhar and Ferrari, Proc. R. Soc. A 434, 449",
    description: "Spacetime rings with no horizon. Shrink the star below 3M and a well forms that traps the waves.",
    regions: [{ A: "(3 sqrt(1 - 2M/a) - sqrt(1 - 2M*r^2/a^3))^2/4", B: "1 - 2M*r^2/a^3", to: "a" }, VACUUM],
    field: AXIAL,
    params: { M: 1, a: 3 },
    window: { re: [0.08, 1.6], im: [-0.4, 0.02] },
    view: IN_RADIUS,
  }),
  preset({
    id: "gravastar",
    title: "Gravastar",
    group: "Matter and stars",
    credit: "Visser and Wiltshire, arXiv:gr-qc/0310107",
    description: "A de Sitter core in a thin shell. Bring the shell close to 2M and its modes ring far longer.",
    regions: [{ A: "1 - C*r^2/a^2", to: "a" }, VACUUM],
    field: AXIAL,
    params: { M: 1, a: 2.2, C: 0.8 },
    window: { re: [0.08, 1.6], im: [-0.4, 0.02] },
    view: IN_RADIUS,
  }),
  preset({
    id: "thin-shell-wormhole",
    title: "Thin-shell wormhole",
    group: "Wormholes",
    credit: "Cardoso, Franzin and Pani, arXiv:1602.07309",
    description: "Two black-hole exteriors, pasted by a shell of negative energy. Even and odd modes take turns.",
    regions: [VACUUM],
    throat: "a",
    field: { kind: "scalar", l: 1 },
    params: { M: 1, a: 2.001 },
    window: { re: [0.06, 0.7], im: [-0.15, 0.02] },
  }),
  preset({
    id: "ellis",
    title: "Ellis wormhole",
    group: "Wormholes",
    credit: "Ellis, J. Math. Phys. 14, 104",
    description: "A wormhole with no mass and one peak, at its throat. Double the throat a and every ω halves.",
    regions: [{ A: "1", B: "1 - a^2/r^2" }],
    field: { kind: "scalar", l: 1 },
    params: { a: 1 },
    window: { re: [0.3, 2.5], im: [-3, 0.1] },
  }),
  preset({
    id: "damour-solodukhin",
    title: "Damour-Solodukhin",
    group: "Wormholes",
    credit: "Damour and Solodukhin, arXiv:0704.2667",
    description: "A wormhole that mimics a black hole. Lower λ: the throat lengthens and the trapped modes crowd.",
    regions: [{ ...VACUUM, B: "1 - 2M*(1 + lambda^2)/r" }],
    field: { kind: "scalar", l: 1 },
    params: { M: 1, lambda: 0.1 },
    window: { re: [0.06, 0.7], im: [-0.15, 0.02] },
  }),
  preset({
    id: "simpson-visser",
    title: "Simpson-Visser",
    group: "Wormholes",
    credit: "Simpson and Visser, arXiv:1812.07114",
    description: "A black hole while a is below 2M. Raise a past that and it is a wormhole, with long-lived modes.",
    regions: [{ A: "1 - 2M/sqrt(r^2 + a^2)", R: "sqrt(r^2 + a^2)" }],
    field: { kind: "scalar", l: 1 },
    params: { M: 1, a: 1.8 },
    window: { re: [0.08, 0.7], im: [-0.4, 0.02] },
  }),
  preset({
    id: "hayward",
    title: "Hayward",
    group: "More black holes",
    credit: "Hayward, arXiv:gr-qc/0506126",
    description: "A black hole with a de Sitter core of size L. Widen the core and it rings higher and longer.",
    regions: [{ A: "1 - 2M*r^2/(r^3 + 2M*L^2)" }],
    field: { kind: "scalar", l: 2 },
    params: { M: 1, L: 0.5 },
    window: { re: [0.15, 1], im: [-0.6, 0.03] },
  }),
  preset({
    id: "gauss-bonnet",
    title: "Gauss-Bonnet",
    group: "More black holes",
    credit: "Glavan and Lin, arXiv:1905.03601",
    description:
      "Light round a black hole of Gauss-Bonnet gravity in four dimensions. Raise α and it fades more slowly.",
    regions: [{ A: "1 + r^2*(1 - sqrt(1 + 8 alpha*M/r^3))/(2 alpha)" }],
    field: { kind: "maxwell", l: 1 },
    params: { M: 1, alpha: 0.3 },
    window: { re: [0.1, 0.6], im: [-0.55, 0.03] },
  }),
  preset({
    id: "extremal",
    title: "Extremal Reissner-Nordström",
    group: "Other ends",
    credit: "Onozawa et al., Phys. Rev. D 53, 7033",
    description: "With Q = M the two horizons merge, and V falls only as 1/x² on the side of the horizon too.",
    regions: [{ A: "(1 - M/r)^2" }],
    field: { kind: "scalar", l: 2 },
    params: { M: 1 },
    window: { re: [0.2, 1], im: [-0.6, 0.03] },
  }),
  preset({
    id: "anti-de-sitter",
    title: "Schwarzschild-anti-de Sitter",
    group: "Other ends",
    credit: "Horowitz and Hubeny, arXiv:hep-th/9909056",
    description: "A black hole in a box: waves leave only by the horizon. The overtones rise in pitch, in even steps.",
    regions: [{ A: "1 - 2M/r + r^2/L^2" }],
    field: { kind: "scalar", l: 0 },
    params: { M: 1, L: 1 },
    window: { re: [0.1, 10], im: [-11, 0.3] },
  }),
  preset({
    id: "massive-field",
    title: "Massive field",
    group: "Other ends",
    credit: "Dolan, arXiv:0705.2880",
    description: "V tends to μ², not 0. Raise μ and the ringing lasts longer; the other sheet has the bound states.",
    regions: [VACUUM],
    field: { kind: "scalar", l: 1, mass: 0.2 },
    params: { M: 1 },
    window: { re: [0.08, 0.7], im: [-0.4, 0.03] },
  }),
];
