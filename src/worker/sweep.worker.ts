/** Plans a sweep and computes its segments. Several of these make a pool. */
import { planSweep, sweepSegment, withReturns } from "../spectrum/tracking/sweep.ts";
import { serve } from "./serve.ts";

const api = { planSweep, sweepSegment, withReturns };
export type SweepApi = typeof api;

serve(api);
