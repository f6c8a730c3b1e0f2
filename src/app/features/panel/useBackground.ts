import { useMemo } from "react";
import { buildBackground } from "../../../potential/backgrounds/index.ts";
import type { Background } from "../../../potential/types.ts";
import { type Lab, useLab } from "../../state/store.ts";

/** Unlike the store's `potential.background`, this stays the same object while a layer is dragged. */
export function useBackground(): Background {
  const spec = useLab((lab: Lab) => lab.scene.background);
  return useMemo((): Background => buildBackground(spec), [spec]);
}
