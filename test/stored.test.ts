/** What users of earlier releases stored still opens whole. If a test here fails, mend the code, never the fixture. */
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { lastWork } from "../src/app/state/saved/entries.ts";
import { checkContents } from "../src/app/state/saved/storage.ts";
import { useLab } from "../src/app/state/store.ts";
import { withView } from "../src/app/state/view.ts";
import { type Scene, parseScene, solve } from "../src/index.ts";
import { BACKGROUND_KINDS } from "../src/scene/backgrounds.ts";
import { LAYER_KINDS } from "../src/scene/layers.ts";
import { LINK_PARAMETERS } from "../src/scene/link-parameters.ts";
import { type Link, readLink } from "../src/scene/links.ts";
import { referenceCase } from "./support/reference.ts";
import { MemoryStorage } from "./support/storage.ts";

interface Expected {
  scene: Scene;
  /** A case of test/reference with the same potential and window. */
  reference?: string;
}

const root = new URL("fixtures/stored/", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root));
/** A later set has only the files that it needs. */
const readJson = (path: string) => (existsSync(new URL(path, root)) ? JSON.parse(read(path).toString()) : []);

const sets = readdirSync(root)
  .filter((name) => /^v\d/.test(name))
  .map((name) => ({
    name,
    links: readJson(`${name}/links.json`) as { name: string; link: string; reference?: string; opens: Link }[],
    files: readJson(`${name}/files.json`) as (Expected & { file: string })[],
    dump: readJson(`${name}/storage.json`) as Record<string, string>,
    entries: readJson(`${name}/storage-entries.json`) as (Expected & { kind: string })[],
  }));

function expectWhole(opened: Scene, { scene, reference }: Expected) {
  expect(opened).toEqual(scene);
  // The page drops a setting of the view that it does not understand.
  useLab.getState().load(opened);
  expect(withView(useLab.getState().scene, useLab.getState().view)).toEqual(scene);
  if (!reference) return;
  const { modes, complete } = solve(opened);
  const known = referenceCase(reference).modes;
  expect(complete).toBe(true);
  expect(modes).toHaveLength(known.length);
  for (const { re, im } of known) {
    expect(Math.min(...modes.map((mode) => Math.hypot(mode.re - re, mode.im - im)))).toBeLessThan(1e-9);
  }
}

afterEach(() => vi.unstubAllGlobals());

describe.each(sets)("$name", ({ name, links, files, dump, entries }) => {
  test.each(links)("a link opens whole: $name, $link", ({ link, opens, reference }) => {
    const url = `https://example.org/lab/${link}`;
    expect(readLink(url)).toEqual(opens);
    expectWhole(parseScene(url), { scene: opens.scene!, reference });
  });

  test.each(files)("the file $file opens whole", (expected) => {
    expectWhole(parseScene(read(`${name}/files/${expected.file}`)), expected);
  });

  if (entries.length === 0) return;
  test("the browser's storage opens whole, and reading it changes nothing", () => {
    const storage = new MemoryStorage(dump);
    vi.stubGlobal("localStorage", storage);
    const contents = checkContents();
    expect(contents.unreadable).toEqual([]);
    expect(contents.entries.map(({ kind }) => kind)).toEqual(entries.map(({ kind }) => kind));
    contents.entries.forEach(({ scene }, index) => expectWhole(scene, entries[index]));
    expect(lastWork()?.scene).toEqual(entries[0].scene);
    expect(Object.fromEntries(storage.items)).toEqual(dump);
  });
});

test.each([
  ["links", sets.flatMap(({ links }) => links.map(({ opens }) => opens.scene!))],
  ["files", sets.flatMap(({ files }) => files.map(({ scene }) => scene))],
  ["stored entries", sets.flatMap(({ entries }) => entries.map(({ scene }) => scene))],
])("the %s hold every kind of background and layer", (_form, scenes) => {
  expect(new Set(scenes.map(({ background }) => background.kind))).toEqual(new Set(Object.keys(BACKGROUND_KINDS)));
  const layers = scenes.flatMap((scene) => scene.layers);
  expect(new Set(layers.map(({ kind }) => kind))).toEqual(new Set(Object.keys(LAYER_KINDS)));
});

test("the links use every parameter", () => {
  const parts = sets.flatMap(({ links }) => links.flatMap(({ link }) => link.slice(1).split("&")));
  expect(new Set(parts.map((part) => part.split("=")[0]))).toEqual(new Set(LINK_PARAMETERS.keys()));
});
