import type { BackgroundSpec } from "../../scene/types.ts";
import type { Background } from "../types.ts";
import { flat } from "./flat.ts";
import { metric } from "./metric.ts";
import { poschlTeller } from "./poschl-teller.ts";
import { reggeWheeler } from "./regge-wheeler.ts";
import { spacetime } from "./spacetime.ts";
import { zerilli } from "./zerilli.ts";

export function buildBackground(spec: BackgroundSpec): Background {
  switch (spec.kind) {
    case "flat":
      return flat();
    case "poschl-teller":
      return poschlTeller(spec);
    case "regge-wheeler":
      return reggeWheeler(spec);
    case "zerilli":
      return zerilli(spec);
    case "metric":
      return metric(spec);
    case "spacetime":
      return spacetime(spec);
  }
}
