/**
 * Tables 1 to 4 of Shen, Qian, Lin, Shao and Pan, arXiv:2203.14320, digit for digit as printed there. They are shown
 * as the paper's and compared with ours; nothing is computed from them.
 */
import type { MethodName } from "../../../methods/types.ts";
import type { Digits } from "../../state/digits/formats.ts";

/** One potential, and the modes that the paper lists for it from n = 0 up. */
export interface Example {
  /** Its scene. */
  link: string;
  /** r_c, where there is a cut. */
  cut?: number;
  /** By the paper's matrix method. */
  matrix: Digits[];
  /** By the method that the paper checks it with. */
  check: Digits[];
}

export interface Comparison {
  number: number;
  /** The paper's abbreviation for its check, and our method of the same kind. */
  check: { printed: string; method: MethodName; title: string };
  examples: Example[];
}

/** From "re im" pairs. */
function values(...pairs: string[]): Digits[] {
  return pairs.map((pair: string): Digits => {
    const [re, im] = pair.split(" ");
    return { re, im };
  });
}

/** The uniform grid of Tables 1 to 3. */
export const PAPER_POINTS = 31;

export const BARRIER: Comparison = {
  number: 1,
  check: { printed: "RF", method: "closed-form", title: "closed form" },
  examples: [
    {
      link: "#preset=square-barrier",
      matrix: values(
        "4.63002 -5.21893",
        "8.19758 -5.99133",
        "11.5675 -6.54004",
        "14.857 -6.96791",
        "18.104 -7.3194",
        "21.3248 -7.61804",
        "24.5276 -7.88782",
        "27.4459 -7.86098",
      ),
      check: values(
        "4.630020 -5.218929",
        "8.1975809 -5.991330",
        "11.56754 -6.540041",
        "14.8570 -6.967907",
        "18.10397 -7.319397",
        "21.325125 -7.6179780",
        "24.52928 -7.8776369",
        "27.72158 -8.107418",
      ),
    },
  ],
};

export const OUTER_CUT: Comparison = {
  number: 2,
  check: { printed: "RT", method: "taylor", title: "Taylor series" },
  examples: [
    {
      link: "#preset=outer-cut",
      cut: 2,
      matrix: values("0.725951 -0.35518", "0.814147 -1.10893", "1.03538 -1.93394"),
      check: values("0.725953 -0.355202", "0.814156 -1.10896", "1.03627 -1.93401"),
    },
    {
      link: "#preset=outer-cut&rc=1.8",
      cut: 1.8,
      matrix: values("0.664385 -0.388176", "0.676746 -1.20204", "0.81442 -2.10075"),
      check: values("0.664385 -0.388177", "0.676745 -1.20204", "0.814418 -2.10076"),
    },
    {
      link: "#preset=outer-cut&rc=1.5&im=-2.7:0.1",
      cut: 1.5,
      matrix: values("0.505596 -0.421822", "0.339348 -1.29596", "0.262501 -2.26398"),
      check: values("0.505596 -0.421822", "0.339348 -1.29596", "0.262594 -2.2641"),
    },
  ],
};

export const INNER_CUT: Comparison = {
  number: 3,
  check: { printed: "MCF", method: "continued-fraction", title: "continued fraction" },
  examples: [
    {
      link: "#preset=inner-cut",
      cut: 3,
      matrix: values("0.374316 -0.210408", "0.0936908 -0.413573"),
      check: values("0.3743165 -0.2104078", "0.09147263 -0.40745718"),
    },
    {
      link: "#preset=inner-cut&rc=5&re=0.01:1&im=-0.8:-0.01",
      cut: 5,
      matrix: values("0.235198 -0.143472", "0.0337187 -0.25736"),
      check: values("0.2351981 -0.1434721", "0.03345508 -0.2456574"),
    },
    {
      link: "#preset=inner-cut&rc=8&re=0.005:1&im=-0.5:-0.01",
      cut: 8,
      matrix: values("0.150689 -0.0956327", "0.0138962 -0.16436"),
      check: values("0.1506888 -0.09563271", "0.01458402 -0.153975"),
    },
  ],
};

export const COMPARISONS: Comparison[] = [BARRIER, OUTER_CUT, INNER_CUT];

export interface GridColumn {
  points: number;
  /** n = 0 and n = 1. */
  modes: Digits[];
}

/** Table 4: the outer cut at r_c = 2, on six uniform grids. */
export const GRID_EXAMPLE: Example = OUTER_CUT.examples[0];
export const GRID_COLUMNS: GridColumn[] = [
  { points: 25, modes: values("0.72595071360605285 -0.35517954712959586", "0.81414693455219975 -1.10892664909983740") },
  { points: 31, modes: values("0.72595071361390585 -0.35517954711878275", "0.81414693463923451 -1.10892664951228270") },
  {
    points: 35,
    modes: values("0.725950713613901981 -0.355179547118822025", "0.814146934639889551 -1.108926649512453024"),
  },
  { points: 41, modes: values("0.72595071361390036 -0.35517954711882822", "0.81414693463990733 -1.10892664951244659") },
  { points: 51, modes: values("0.72595071361390017 -0.35517954711882856", "0.81414693463990736 -1.10892664951244634") },
  { points: 81, modes: values("0.72595071361390017 -0.35517954711882856", "0.81414693463990736 -1.10892664951244634") },
];
