/** Where an export came from. */
import { type Origin, originWith } from "../../../report/facts.ts";
import { writeLink } from "../../../scene/links.ts";
import type { Scene } from "../../../scene/types.ts";
import { useLab } from "../store.ts";
import { withView } from "../view.ts";
import { presentLink } from "./address.ts";

export type { Origin };

export function originOf(
  scene: Scene,
  makeLink: () => string = (): string => location.href.split("#")[0] + writeLink(scene),
): Origin {
  return originWith(scene, makeLink);
}

export function presentOrigin(): Origin {
  const { scene, view } = useLab.getState();
  return originOf(withView(scene, view), (): string => presentLink({}));
}
