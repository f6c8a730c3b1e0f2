import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAPER, SOFTWARE } from "./citation.ts";
import { GLOSSARY } from "../../ui/glossary.ts";

test("the help cites what CITATION.cff does", () => {
  const file = readFileSync(new URL("../../../../CITATION.cff", import.meta.url), "utf8");
  const authors = [...file.matchAll(/family-names: (.+)\n\s+given-names: (.+)/g)].map(
    ([, family, given]) => `${given} ${family}`,
  );
  expect(authors).toEqual(PAPER.authors);
  for (const fact of [PAPER.title, PAPER.eprint, `year: ${PAPER.year}`, SOFTWARE.author]) expect(file).toContain(fact);
  expect(file).toContain(`\nversion: ${SOFTWARE.version}\n`);
});

test("every meaning closes its mathematics, and is short enough for a tip", () => {
  for (const { name, meaning } of Object.values(GLOSSARY)) {
    expect(meaning.split("$").length % 2, name).toBe(1);
    expect(meaning.length, name).toBeLessThan(200);
  }
});
