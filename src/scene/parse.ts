/** A scene from text: JSON or a link. */
import { InputError, quoted } from "./errors.ts";
import { parseJson } from "./json.ts";
import { LINK_PARAMETERS } from "./link-parameters.ts";
import { readLink } from "./links.ts";
import { restoreScene } from "./restore.ts";
import { checkFileSize } from "./text.ts";
import type { Scene } from "./types.ts";

/** A URL, a hash, or a hash without its `#`. A comment, as in `# x V`, is none of these. */
export function isLink(text: string): boolean {
  if (/^(?:https?|file):\/\//i.test(text)) return true;
  const [, before, name] = /^([^\s#{["]*#)?(\w+)=/.exec(text) ?? [];
  return before === undefined ? LINK_PARAMETERS.has(name) : !text.includes("\n");
}

/** Checks the shape only; `buildPotential` checks the physics. Throws `InputError`. */
export function sceneFromText(text: string): Scene {
  checkFileSize(text.length);
  const trimmed = text.trim();
  if (trimmed === "") throw new InputError("", "the input is empty: expected a scene or a link");
  if (isLink(trimmed)) {
    const { scene } = readLink(trimmed);
    if (scene === undefined) throw new InputError("link", "it holds no scene: expected #preset=, #scene= or #z=");
    return scene;
  }
  if (!/^[{[/]/.test(trimmed)) {
    throw new InputError("", `expected a scene (a JSON object) or a link, but the text begins ${quoted(trimmed)}`);
  }
  // Not the trimmed text, whose lines would be numbered differently.
  return restoreScene(parseJson(text.replace(/^\uFEFF/, ""), "the scene"));
}
