import { PRESETS } from "../../src/scene/presets.ts";
import { THOROUGH } from "./effort.ts";

const CLOSED = ["star", "gravastar", "anti-de-sitter"];
/** The quick run has one spacetime for each kind of end that a wave can leave by. */
const QUICK_SPACETIMES = ["ellis", "massive-field", "extremal"];

/** The presets that have a transmission. */
export const SCATTERING_PRESETS: string[] = PRESETS.filter(
  ({ id, scene }) => THOROUGH || scene.background.kind !== "spacetime" || QUICK_SPACETIMES.includes(id),
)
  .map(({ id }) => id)
  .filter((id) => !CLOSED.includes(id));
