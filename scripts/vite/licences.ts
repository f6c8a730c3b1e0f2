/** Writes licences.txt: our licence, and the notice of every package whose code or fonts are in the app. */
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** In no bundle's list of modules: the service worker's parts, and the helpers that the bundler adds. */
const UNLISTED = ["workbox-core", "workbox-precaching", "workbox-routing", "workbox-strategies", "vite", "rolldown"];
/** Vite's file goes on to list what it uses itself, none of which reaches the app. */
const BUNDLERS_OWN = /^# Licenses of bundled dependencies[^]*/m;
const RULE = `\n\n${"=".repeat(80)}\n\n`;

function read(...path: string[]): string {
  return readFileSync(join(...path), "utf8").trim();
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(read(folder, "package.json"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => read(folder, file).replace(BUNDLERS_OWN, "").trim());
  if (texts.length > 0) return [`${name} ${version}`, ...texts].join("\n\n");
  // Some packages only name their licence. Our own file then has its terms.
  if (license !== "MIT") throw new Error(`${name} has no licence file, and its licence is ${license}.`);
  const terms = read("LICENSE").replace(
    /^Copyright.*/m,
    `Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}`,
  );
  return `${name} ${version}\n\n${terms}`;
}

/** KaTeX's fonts have a licence of their own, which is stated only inside the font files. */
function katexFonts(): string {
  const terms = read("node_modules/@fontsource-variable/stix-two-text/LICENSE");
  return [
    "KaTeX's fonts",
    "Copyright (c) 2009-2010, Design Science, Inc. (www.mathjax.org)\nCopyright (c) 2014-2018 Khan Academy (www.khanacademy.org),\nwith the fonts' names (KaTeX_Main and so on) as Reserved Font Names.",
    terms.slice(terms.indexOf("This Font Software is licensed")),
  ].join("\n\n");
}

/** Each worker is a build of its own, and needs a `gather` too. Vite's `build.license` misses them. */
export function licences(): { gather: () => Plugin; write: Plugin } {
  const folders = new Set(UNLISTED.map((name) => join(process.cwd(), "node_modules", name)));
  return {
    gather: () => ({
      name: "gather-licences",
      renderChunk(_, { moduleIds }): void {
        for (const id of moduleIds) {
          const folder = /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0];
          if (folder) folders.add(join(folder));
        }
      },
    }),
    write: {
      name: "write-licences",
      generateBundle(): void {
        const notices = new Set([...folders].map(noticeOf).toSorted());
        const ours = `QNM Lab\n\n${read("LICENSE")}\n\nIt includes the following code and fonts by others.`;
        // The byte order mark tells a browser the encoding, which few hosts state for plain text.
        const source = `\ufeff${[ours, ...notices, katexFonts()].join(RULE)}\n`;
        this.emitFile({ type: "asset", fileName: "licences.txt", source });
      },
    },
  };
}
