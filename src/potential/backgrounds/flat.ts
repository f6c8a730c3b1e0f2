import type { Background } from "../types.ts";

export function flat(): Background {
  return {
    terms: [],
    value: (): number => 0,
    radial: undefined,
    scale: 1,
    extent: [Infinity, -Infinity],
  };
}
