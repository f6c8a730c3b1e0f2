/** Visits and reloads of one tab, each with modules of its own. */
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MemoryStorage } from "../../../../test/support/storage.ts";
import { stageAt } from "../../../scene/lessons.ts";
import { getNumber, setNumber } from "../../../scene/paths.ts";
import { presetScene } from "../../../scene/presets.ts";
import { solve } from "../../../spectrum/solve.ts";

const RADIUS = "layers.0.at.r";
/** A cut here meets a fault that is no `InputError`. */
const FAULTY = 7.77;
const cutAt = (r) => setNumber(presetScene("outer-cut"), RADIUS, r);
const rest = () => void vi.advanceTimersByTime(1000);

vi.mock("../../../potential/build.ts", async (original) => {
  const real = await original();
  const buildPotential = (scene, ...more) => {
    if (scene.layers[0]?.at?.r === 7.77) throw new TypeError("x is not a function");
    return real.buildPotential(scene, ...more);
  };
  return { ...real, buildPotential };
});

async function visit(hash, type = "navigate") {
  vi.resetModules();
  vi.clearAllTimers();
  const events = new EventTarget();
  const location = new URL(`https://example.org/${hash}`);
  const write = (_state, _title, address) => (location.href = address);
  vi.stubGlobal("addEventListener", events.addEventListener.bind(events));
  vi.stubGlobal("location", location);
  vi.stubGlobal("history", { state: null, replaceState: write, pushState: write });
  vi.spyOn(performance, "getEntriesByType").mockReturnValue([{ type }]);
  const { useLab } = await import("../store.ts");
  const { checkContents } = await import("../saved/storage.ts");
  const lessons = await import("../lessons.ts");
  (await import("./address.ts")).connectAddress();
  (await import("../saved/autosave.ts")).connectAutosave();
  events.dispatchEvent(new Event("pageshow"));
  const lab = useLab.getState;
  return {
    ...lessons,
    useLab,
    lab,
    location,
    radius: () => getNumber(lab().scene, RADIUS),
    move: (r) => lab().edit(setNumber(lab().scene, RADIUS, r)),
    recent: () => checkContents().entries.map(({ scene }) => getNumber(scene, RADIUS)),
    enter: (id) => lessons.loadAt(stageAt({ id, step: 1 }).scene, { id, step: 1 }),
    own: () => lessons.useLessons.getState().own,
    /** The browser takes the address first; the old page lives on until the new one arrives. */
    leave: (to = location.hash, how = "reload", meanwhile = () => {}) => {
      meanwhile();
      events.dispatchEvent(new Event("pagehide"));
      return visit(to, how);
    },
  };
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "Date"] });
  vi.stubGlobal("localStorage", new MemoryStorage());
  vi.stubGlobal("sessionStorage", new MemoryStorage());
  vi.stubGlobal("window", globalThis);
  vi.stubGlobal("top", globalThis);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a reload keeps an edit that the address had not caught up with, and a link never takes it", async () => {
  let tab = await visit("#preset=outer-cut");
  [3, 4].forEach(tab.move);
  tab = await tab.leave();
  expect([tab.radius(), tab.location.hash]).toEqual([4, "#preset=outer-cut&rc=4"]);
  tab.lab().beginGesture();
  tab.move(5);
  tab = await tab.leave();
  expect(tab.radius()).toBe(5);
  [6, 7].forEach(tab.move);
  tab = await tab.leave(tab.location.hash, "reload", rest);
  expect(tab.radius()).toBe(7);
  [8, 9].forEach(tab.move);
  tab = await tab.leave(tab.location.hash, "navigate");
  expect(tab.radius()).toBe(8);
});

test("work goes on in one entry through reloads and a lesson, and another link begins its own", async () => {
  let tab = await visit("");
  for (const r of [3, 4, 5]) {
    tab.move(r);
    rest();
    tab = await tab.leave();
  }
  expect(tab.recent()).toEqual([5]);
  tab.enter("cut");
  tab.lab().load(tab.own());
  tab.move(6);
  rest();
  tab = await tab.leave("#preset=inner-cut", "navigate");
  tab.move(9);
  expect(tab.recent().toSorted((a, b) => a - b)).toEqual([6, 9]);
});

test("my scene is the last that I edited outside a lesson", async () => {
  const tab = await visit("#preset=outer-cut&rc=5");
  tab.enter("cut");
  tab.move(9);
  tab.closeLessons();
  tab.enter("cut");
  expect(tab.own()).toEqual(cutAt(5));
  tab.closeLessons();
  tab.move(11);
  tab.enter("flea");
  expect(tab.own()).toEqual(setNumber(stageAt({ id: "cut", step: 1 }).scene, RADIUS, 11));
  tab.lab().undo();
  expect([tab.useLessons.getState().open, tab.own(), tab.radius()]).toEqual([false, undefined, 11]);
});

test("my scene outlasts a reload in a step and in the list", async () => {
  let tab = await visit("#preset=inner-cut");
  tab.lab().setView({ unit: "M" });
  const mine = { ...presetScene("inner-cut"), view: { unit: "M" } };
  tab.enter("cut");
  tab = await tab.leave();
  expect(tab.own()).toEqual(mine);
  tab.useLessons.setState({ place: undefined });
  tab = await tab.leave();
  tab.enter("flea");
  expect(tab.own()).toEqual(mine);
  tab.lab().load(tab.own());
  expect((await tab.leave()).own()).toBeUndefined();
});

test("by a lesson's link, my scene is my last work or else the first scene; an embed has none", async () => {
  expect((await visit("#lesson=flea")).own()).toEqual(presetScene("outer-cut"));
  (await visit("")).move(4);
  expect((await visit("#lesson=flea&step=2")).own()).toEqual(cutAt(4));
  expect((await visit("#lesson=flea&embed=1")).own()).toBeUndefined();
});

test("an unforeseen exception in a link, an edit or a load is a message, and the scene stays", async () => {
  const linked = await visit(`#preset=outer-cut&rc=${FAULTY}`);
  expect(linked.lab()).toMatchObject({ hasScene: false, linkProblem: expect.stringContaining("not a function") });
  const tab = await visit("#preset=outer-cut&rc=3");
  expect(tab.move(FAULTY)).toBe(false);
  expect(tab.lab().problem.message).toContain("not a function");
  expect(() => tab.lab().load(cutAt(FAULTY))).toThrow(expect.objectContaining({ name: "InputError" }));
  expect(tab.radius()).toBe(3);
});

test("an unforeseen exception in stored work leaves it stored, and opens the work before", async () => {
  const first = await visit("");
  first.move(4);
  rest();
  (await import("../saved/entries.ts")).putRecent(cutAt(FAULTY));
  expect((await visit("")).radius()).toBe(4);
  const { unreadable } = (await import("../saved/notices.ts")).useSavedNotices.getState();
  expect(unreadable).toMatchObject([{ reason: "x is not a function" }]);
});

test("a pasted link opens with its lesson, its mode and its page, but makes no embed", async () => {
  const tab = await visit("#preset=inner-cut");
  const { openLink } = await import("./open.ts");
  openLink("https://example.org/#lesson=flea&step=2&embed=1");
  expect(tab.useLessons.getState()).toMatchObject({ open: true, place: { id: "flea", step: 2 } });
  expect([tab.own(), tab.lab().flags.embed]).toEqual([presetScene("inner-cut"), false]);
  openLink("#preset=outer-cut&mode=1.03:-1.93&page=paper");
  const { scene } = tab.lab();
  const spectrum = solve(scene);
  (await import("../store.ts")).useLab.setState({
    result: { scene, spectrum, ids: spectrum.modes.map((_, index) => index) },
  });
  expect(spectrum.modes[tab.lab().selectedMode].im).toBeCloseTo(-1.933938, 5);
  tab.lab().setView({ axis: "r" });
  rest();
  expect(tab.location.hash).toMatch(/^#z=.*&page=paper$/);
  expect(() => openLink("#embed=1")).toThrow("holds no scene");
});

test("a preset keeps the unit and the mass, and no other setting", async () => {
  const tab = await visit("");
  const { choosePreset } = await import("../../features/gallery/choose.ts");
  choosePreset("inner-cut");
  expect(tab.location.hash).toBe("#preset=inner-cut");
  tab.lab().setView({ unit: "M", mass: 62, room: [0, 40] });
  for (const id of ["square-barrier", "outer-cut"]) choosePreset(id);
  const { unit, mass, room } = tab.lab().view;
  expect([unit, mass, room]).toEqual(["M", 62, undefined]);
});
