/** Plans a map of two numbers and computes its parts. Several of these make a pool. */
import { probeEdges } from "../spectrum/tracking/map/borders.ts";
import { bareFundamental, sound } from "../spectrum/tracking/map/cells.ts";
import { searchBand } from "../spectrum/tracking/map/exceptional.ts";
import { planMap } from "../spectrum/tracking/map/plan.ts";
import { serve } from "./serve.ts";

const api = { planMap, bareFundamental, sound, probeEdges, searchBand };
export type MapApi = typeof api;

serve(api);
