import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MemoryStorage } from "../../../../test/support/storage.ts";
import { stageAt } from "../../../scene/lessons.ts";
import { getNumber, setNumber } from "../../../scene/paths.ts";
import { presetScene } from "../../../scene/presets.ts";
import type { Scene } from "../../../scene/types.ts";
import { describeScene } from "./describe.ts";
import { RECENT_LIMIT, lastWork, rename } from "../../state/saved/entries.ts";
import { encodeEntry } from "../../state/saved/format.ts";
import { checkContents } from "../../state/saved/storage.ts";

const RADIUS = "layers.0.at.r";
const cutAt = (r: number) => setNumber(presetScene("outer-cut"), RADIUS, r);
const rest = () => void vi.advanceTimersByTime(1000);
const stored = (kind: string) => checkContents().entries.filter((entry) => entry.kind === kind);
const radii = (kind = "recent") => stored(kind).map(({ scene }) => getNumber(scene, RADIUS));

let storage: MemoryStorage;

/** A page with modules of its own, on the shared storage. */
async function openTab({ resume = false, embed = false } = {}) {
  vi.resetModules();
  const events = new EventTarget();
  vi.stubGlobal("addEventListener", events.addEventListener.bind(events));
  const { useLab } = await import("../../state/store.ts");
  const autosave = await import("../../state/saved/autosave.ts");
  const notices = await import("../../state/saved/notices.ts");
  const lessons = await import("../../state/lessons.ts");
  useLab.setState({ flags: { embed, projector: false } });
  if (resume) autosave.resumeWork();
  autosave.connectAutosave();
  const lab = useLab.getState;
  const move = (r: number) => lab().edit(setNumber(lab().scene, RADIUS, r));
  const cut = (r: number) => {
    move(r);
    rest();
  };
  return { ...autosave, ...notices, ...lessons, lab, move, cut, events, told: notices.useSavedNotices.getState };
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "Date"] });
  vi.stubGlobal("localStorage", (storage = new MemoryStorage()));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a gesture is written when it ends, and the next visit has it with its view", async () => {
  const tab = await openTab();
  tab.lab().beginGesture();
  for (const r of [3, 4, 5]) tab.cut(r);
  expect(storage.writes).toBe(0);
  tab.lab().endGesture();
  expect(radii()).toEqual([5]);
  tab.lab().setView({ axis: "r" });
  rest();
  const next = await openTab({ resume: true });
  expect(next.lab()).toMatchObject({ scene: cutAt(5), view: { axis: "r" } });
});

test("the last of a burst of edits is written before another scene opens, or the page closes", async () => {
  const tab = await openTab();
  for (const r of [3, 4, 5]) tab.move(r);
  expect(radii()).toEqual([3]);
  tab.lab().load(presetScene("inner-cut"));
  expect(radii()).toEqual([5]);
  vi.advanceTimersByTime(1);
  tab.move(6);
  tab.events.dispatchEvent(new Event("pagehide"));
  expect(radii()).toEqual([6, 5]);
});

test("presets, their views, a sweep's window, a lesson's task and embeds are not work", async () => {
  const tab = await openTab();
  tab.lab().load(presetScene("echoes"));
  tab.lab().setView({ tab: "method" });
  rest();
  const { window, ...bare } = cutAt(3);
  tab.lab().load({ ...bare, view: { sweep: { param: RADIUS, from: 3, to: 4, steps: 4 } } });
  tab.lab().edit({ ...tab.lab().scene, window });
  rest();
  tab.loadAt(stageAt({ id: "cut", step: 1 }).scene, { id: "cut", step: 1 });
  tab.cut(9);
  const embedded = await openTab({ embed: true });
  embedded.cut(4);
  embedded.loadAsWork(cutAt(7));
  expect(storage.writes).toBe(0);

  const { scene, edit } = tab.lab();
  edit({ ...scene, layers: [...scene.layers, { kind: "shell", at: { x: 20 }, strength: 1 }] });
  expect(stored("recent")[0].scene.layers).toHaveLength(2);
});

test("undoing a load leads back to that scene's entry, and undoing every edit leaves none", async () => {
  const tab = await openTab();
  tab.cut(3);
  tab.lab().load(presetScene("echoes"));
  tab.lab().undo();
  tab.cut(4);
  expect(radii()).toEqual([4]);
  tab.lab().undo();
  tab.lab().undo();
  rest();
  expect(radii()).toEqual([]);
});

test("two tabs that start from the same work keep an entry each", async () => {
  const first = await openTab();
  first.cut(3);
  const second = await openTab({ resume: true });
  second.cut(4);
  expect(radii()).toEqual([4, 3]);
  first.cut(5);
  second.cut(6);
  expect(radii()).toEqual([6, 5]);
});

test("a file is work at once; opened again it is the last work, and no second entry", async () => {
  const tab = await openTab();
  for (const r of [3, 4, 3]) {
    tab.loadAsWork(cutAt(r));
    rest();
  }
  expect(radii()).toEqual([4, 3]);
  expect(lastWork()?.scene).toEqual(cutAt(3));
});

test("only the oldest recent work makes way, never a named or an unreadable entry", async () => {
  storage.setItem("qnm-lab:recent:old", "{");
  const unphysical = encodeEntry(cutAt(0.5), 0);
  storage.setItem("qnm-lab:recent:older", unphysical);
  storage.setItem("qnm-lab:named:old", encodeEntry(cutAt(1.5), 0));
  const tab = await openTab();
  for (let k = 0; k < RECENT_LIMIT + 2; k++) {
    tab.lab().load(presetScene("outer-cut"));
    tab.cut(10 + k);
  }
  expect(radii()).toEqual(Array.from({ length: RECENT_LIMIT }, (_, k) => 11 + RECENT_LIMIT - k));
  expect(radii("named")).toEqual([1.5]);
  expect(storage.getItem("qnm-lab:recent:old")).toBe("{");
  expect(storage.getItem("qnm-lab:recent:older")).toBe(unphysical);
});

test("a named scene is untouched by later edits, and replacing it keeps the earlier one", async () => {
  const tab = await openTab();
  tab.cut(3);
  tab.saveAs(" Mine ");
  rest();
  expect([tab.lab().scene.title, radii("named"), radii()]).toEqual(["Mine", [3], []]);
  tab.cut(4);
  expect([radii("named"), radii()]).toEqual([[3], [4]]);
  tab.saveAs("Mine");
  expect([radii("named"), radii()]).toEqual([[4], [3]]);
  expect(lastWork()?.scene).toEqual({ ...cutAt(4), title: "Mine" });

  expect(() => tab.saveAs(" ")).toThrow("Give the scene a name");
  expect(() => rename(stored("recent")[0], "Mine")).toThrow('Another scene is named "Mine"');
  rename(stored("recent")[0], "Earlier");
  expect(stored("named").map(({ scene }) => scene.title)).toEqual(expect.arrayContaining(["Mine", "Earlier"]));
  expect(radii()).toEqual([]);
});

test("full storage is reported once and loses nothing, and saving goes on when there is room", async () => {
  const tab = await openTab();
  tab.cut(3);
  storage.quota = 0;
  tab.cut(4);
  expect(tab.told().failure).toContain("full");
  tab.dismissFailure();
  tab.cut(5);
  expect(tab.told().failure).toBeUndefined();
  expect(() => tab.saveAs("Mine")).toThrow("full");
  expect(radii()).toEqual([3]);
  storage.quota = Infinity;
  tab.cut(6);
  expect(radii()).toEqual([6]);
});

test("an entry is described in the unit that it opens with", () => {
  expect(describeScene(cutAt(3))).toMatch(/r\s=\s3$/);
  expect(describeScene({ ...cutAt(3), view: { unit: "M" } })).toMatch(/r\s=\s6\sM$/);
});

test("a browser without storage is reported, and edits still work", async () => {
  vi.stubGlobal("localStorage", null);
  const tab = await openTab({ resume: true });
  tab.cut(3);
  expect(tab.told().failure).toContain("blocks storage");
  expect(tab.lab().scene).toEqual(cutAt(3));
});

test.each([
  ["", /not valid JSON/],
  [encodeEntry(cutAt(4)).slice(0, 90), /not valid JSON/],
  ["null", /no version/],
  ['{"version":1,"saved":"never","scene":{}}', /date/],
  ['{"version":2,"other":"fields"}', /storage version 2, newer/],
  [encodeEntry({ ...cutAt(4), version: 2 } as unknown as Scene), /scene is version 2, newer/],
  [encodeEntry(cutAt(0.5)), /inside the horizon/],
])("the entry %j is kept, reported once, and hides no other", async (text, cause) => {
  (await openTab()).cut(3);
  const writer = await openTab();
  writer.cut(4);
  const { key } = lastWork()!;
  storage.setItem(key, text);

  const tab = await openTab({ resume: true });
  expect(tab.lab().scene).toEqual(cutAt(3));
  expect(tab.told().unreadable).toEqual([{ key, text, reason: expect.stringMatching(cause) }]);
  tab.dismissUnreadable();
  expect((await openTab()).told().unreadable).toEqual([]);
  writer.cut(5);
  expect([radii(), storage.getItem(key)]).toEqual([[5, 3], text]);
});
