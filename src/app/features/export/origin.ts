/** Where an export came from. */
import { version } from "../../../../package.json";
import { oneLine } from "../../../report/words.ts";
import { InputError } from "../../../scene/errors.ts";
import { writeLink } from "../../../scene/links.ts";
import type { Scene } from "../../../scene/types.ts";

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

const LONGEST_STEM = 48;

/** Letters, digits and hyphens alone, which every file system and LaTeX take. */
export function fileName({ title }: Pick<Origin, "title">, subject: string, extension: string): string {
  const plain = title.normalize("NFKD").replaceAll(/\p{M}/gu, "").toLowerCase();
  const stem = (plain.match(/[a-z\d]+/g) ?? ["qnm-lab"]).join("-").slice(0, LONGEST_STEM).replace(/-$/, "");
  return `${stem}-${subject}.${extension}`;
}
