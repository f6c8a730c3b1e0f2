import { PRESETS, type Preset } from "../../../scene/presets.ts";

/** Without case, accents or dashes, so that "nordstrom" and "anti de sitter" are found. */
function folded(text: string): string {
  return text
    .normalize("NFD")
    .replaceAll(/\p{M}/gu, "")
    .replaceAll(/\p{Pd}/gu, " ")
    .toLowerCase();
}

/** Those that have every word of the query. Any that has them all in its title comes first. */
export function presetsMatching(query: string): Preset[] {
  const words = folded(query).split(/\s+/);
  const has = (...texts: (string | undefined)[]): boolean =>
    words.every((word) => folded(texts.join(" ")).includes(word));
  return PRESETS.filter(({ id, title, group, description, credit }) =>
    has(id, title, group, description, credit),
  ).toSorted((a, b) => Number(has(b.title)) - Number(has(a.title)));
}
