/** Where an export came from. */
import { version } from "../../../../../package.json";
import { oneLine } from "../../../../report/words.ts";
import { InputError } from "../../../../scene/errors.ts";
import { writeLink } from "../../../../scene/links.ts";
import type { Scene } from "../../../../scene/types.ts";
import { useLab } from "../../../state/store.ts";
import { withView } from "../../../state/view.ts";
import { presentLink } from "../../../state/link/address.ts";

export interface Origin {
  /** A user's text, on one line. */
  title: string;
  /** With its view. */
  scene: Scene;
  /** Undefined for a scene too large for one. */
  link: string | undefined;
  program: string;
}

export const CONVENTION =
  "Time dependence exp(-i omega t): a mode with Im omega < 0 is damped. With omega, -conj(omega) is a mode too.";

export function originOf(
  scene: Scene,
  makeLink: () => string = (): string => location.href.split("#")[0] + writeLink(scene),
): Origin {
  const title = oneLine((scene.title ?? "").replaceAll(/\s+/g, " ")) || "Custom scene";
  const origin = { title, scene, program: `QNM Lab ${version}` };
  try {
    return { ...origin, link: makeLink() };
  } catch (error) {
    if (error instanceof InputError) return { ...origin, link: undefined };
    throw error;
  }
}

export function presentOrigin(): Origin {
  const { scene, view } = useLab.getState();
  return originOf(withView(scene, view), (): string => presentLink({}));
}
