/** The text as at most `most` lines that fit. A word that is too long is broken, and what is left over becomes "…". */
export function wrap(text: string, fits: (line: string) => boolean, most: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const character of text) {
    if (character !== " " && line && !fits(line + character)) {
      const space = line.lastIndexOf(" ");
      const whole = space > 0 ? line.slice(0, space) : line;
      if (lines.length === most - 1) return [...lines, `${whole.replace(/.$/u, "")}…`];
      lines.push(whole);
      line = space > 0 ? line.slice(space + 1) : "";
    }
    line += character;
  }
  return line ? [...lines, line] : lines;
}
