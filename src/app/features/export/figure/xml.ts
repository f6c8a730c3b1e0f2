/** SVG as text. All text and every attribute passes through `escapeXml`. */

export type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to write most control characters, or half a surrogate pair. */
export function escapeXml(text: string): string {
  return text
    .replaceAll(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replaceAll(/[&<>"]/g, (character: string): string => ENTITIES[character]);
}

/** A hundredth of a pixel is finer than any printer's dot. */
export function short(value: number): number {
  return Math.round(100 * value) / 100;
}

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content: string = ""): string {
  const written = Object.entries(attributes).map(([key, value]: [string, Attributes[string]]): string =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? short(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}
