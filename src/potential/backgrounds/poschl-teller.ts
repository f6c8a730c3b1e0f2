import type { BackgroundOf } from "../../scene/types.ts";
import { sechSquaredTerm } from "../terms.ts";
import type { Background } from "../types.ts";

export function poschlTeller({ height, width }: BackgroundOf<"poschl-teller">): Background {
  const term = sechSquaredTerm(0, width, height);
  return {
    terms: height === 0 ? [] : [term],
    value: term.value,
    chart: undefined,
    written: () => ({ form: "sech", height, width }),
    scale: width,
    extent: [-4 * width, 4 * width],
  };
}
