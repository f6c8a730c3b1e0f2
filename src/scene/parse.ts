/** A scene from text: JSON, a link, a table or one of our exports. */
import { InputError } from "./errors.ts";
import { parseJson } from "./json.ts";
import { LINK_PARAMETERS } from "./link-parameters.ts";
import { readLink } from "./links.ts";
import { restoreScene } from "./restore.ts";
import { isExportedTable, linkInExport, sceneInJson } from "./results.ts";
import { certainSceneFromTable } from "./table/table.ts";
import { checkFileSize } from "./text.ts";
import type { Scene } from "./types.ts";

/** A URL, a hash, or a hash without its `#`. A comment, as in `# x V`, is none of these. */
export function isLink(text: string): boolean {
  if (/^(?:https?|file):\/\//i.test(text)) return true;
  const [, before, name] = /^([^\s#{["]*#)?(\w+)=/.exec(text) ?? [];
  const role = LINK_PARAMETERS.get(name)?.role;
  // A table may begin with a title such as l=2, and have any kind of line end.
  if (/[\r\n]/.test(text)) return role === "scene" && !/[\r\n][^\r\n]*\d[,;\t ]/.test(text.slice(0, 1000));
  return before !== undefined || role !== undefined;
}

/** An object, or a try at one. A list of rows opens with a second bracket or a number. */
function isJsonObject(text: string): boolean {
  const opening = text.slice(0, 10_000).replace(/^(?:\/\/.*\s*|\/\*[^]*?\*\/\s*)+/, "");
  return /^(?:\[\s*)?\{\s*(?:[^\s\d{.+\u2212-]|$)/.test(opening);
}

/** Without a byte-order mark or a Markdown code fence. Every line keeps its number. */
function unwrapped(text: string): string {
  const bare = text.replace(/^\uFEFF/, "");
  return /^\s*```/.test(bare)
    ? bare
        .replace(/```\w*/, "")
        .trimEnd()
        .replace(/```$/, "")
    : bare;
}

/** The link that the text is, or that it carries as one of our exported tables. Throws `InputError`. */
export function linkIn(text: string): string | undefined {
  const trimmed = unwrapped(text).trim();
  if (isExportedTable(trimmed)) return linkInExport(trimmed);
  return isLink(trimmed) ? trimmed : undefined;
}

/** Whatever is neither a link, a scene's JSON nor an export is tried as a table. */
export function isTable(text: string): boolean {
  const trimmed = unwrapped(text).trim();
  return trimmed !== "" && !isLink(trimmed) && !isJsonObject(trimmed) && !isExportedTable(trimmed);
}

/** Checks the shape only; `buildPotential` checks the physics. Throws `InputError`. */
export function sceneFromText(text: string): Scene {
  checkFileSize(text.length);
  const trimmed = unwrapped(text).trim();
  if (trimmed === "") throw new InputError("", "the input is empty: expected a scene, a link or a table");
  if (isTable(trimmed)) return certainSceneFromTable(text);
  const link = linkIn(text);
  if (link !== undefined) {
    const { scene } = readLink(link);
    if (scene === undefined) throw new InputError("link", "it holds no scene: expected #preset=, #scene= or #z=");
    return scene;
  }
  // Not the trimmed text, whose lines would be numbered differently.
  return restoreScene(sceneInJson(parseJson(unwrapped(text), "the scene")));
}
