import type { Background } from "../types.ts";

export function flat(): Background {
  return {
    terms: [],
    value: (): number => 0,
    chart: undefined,
    written: () => ({ form: "flat" }),
    scale: 1,
    extent: [Infinity, -Infinity],
  };
}
