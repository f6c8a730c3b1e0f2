/** The table of the manual: 6 values of g, 3 of l and 4 overtones. */
import type { ModeTableOptions, Scene } from "../../src/index.ts";

export function hayward(g: number, l: number): Scene {
  const regions = [{ A: "1 - 2M*r^2/(r^3 + g^3)" }];
  const background = { kind: "spacetime", regions, field: { kind: "scalar", l }, params: { M: 1, g } } as const;
  return { version: 1, background, layers: [] };
}

export function haywardOptions(gs: number[] = [0, 0.2, 0.4, 0.6, 0.8, 1], ls: number[] = [1, 2, 3]): ModeTableOptions {
  const vary = [
    { param: "background.params.g", values: gs },
    { param: "background.field.l", values: ls },
  ];
  return { vary, overtones: 4 };
}
