/** A scene in a URL's hash: `#preset=`, `#scene=`, `#z=` or `#lesson=`. */
import { InputError, quoted } from "./errors.ts";
import { parseJson } from "./json.ts";
import { type LessonPlace, parsePlace, stageAt } from "./lessons.ts";
import { LIMITS } from "./limits.ts";
import { LINK_PARAMETERS, pathsOf } from "./link-parameters.ts";
import { parseNumber, parseRange } from "./numbers.ts";
import { linkTooLarge, pack, unpack } from "./packing.ts";
import { findNumber, setNumber } from "./paths.ts";
import { PRESETS, type Preset, presetScene } from "./presets.ts";
import { restoreScene } from "./restore.ts";
import type { Scene } from "./types.ts";

export interface LinkFlags {
  embed: boolean;
  projector: boolean;
}

export interface Link extends LinkFlags {
  /** Undefined only when the link carries no scene at all. */
  scene: Scene | undefined;
  /** The mode nearest to this frequency is to be selected. */
  mode?: { re: number; im: number };
  /** The step to show beside the scene. */
  lesson?: LessonPlace;
}

const PAPER_PAGE = "page=paper";

/** Percent-encoding makes three characters of a byte; the rest is room for the flags. */
const LONGEST_HASH = 3 * LIMITS.linkBytes + 1000;

function hashOf(link: string): string {
  const start = link.indexOf("#");
  if (start >= 0) return link.slice(start + 1);
  return /^\w+=/.test(link) ? link : "";
}

/** Not URLSearchParams, which reads the + of 1e+3 as a space and hides a broken escape. */
function readParameters(hash: string): Map<string, string> {
  const given = new Map<string, string>();
  for (const part of hash.split("&")) {
    if (part === "") continue;
    const [name] = part.split("=", 1);
    if (!LINK_PARAMETERS.has(name)) {
      const known = [...LINK_PARAMETERS.keys()].join(", ");
      throw new InputError("link", `unknown parameter ${quoted(name)}; a link can have ${known}`);
    }
    if (given.has(name)) throw new InputError(name, "the link gives this twice");
    try {
      given.set(name, decodeURIComponent(part.slice(name.length + 1)));
    } catch {
      throw new InputError(name, "the link is damaged: a % escape is cut short or wrong");
    }
  }
  return given;
}

function readFlag(given: Map<string, string>, name: keyof LinkFlags): boolean {
  const text = given.get(name) ?? "0";
  if (["1", "true", ""].includes(text)) return true;
  if (["0", "false"].includes(text)) return false;
  throw new InputError(name, `expected 1 or 0, but the link has ${quoted(text)}`);
}

function readMode(given: Map<string, string>): Pick<Link, "mode"> {
  const text = given.get("mode");
  if (text === undefined) return {};
  const [re, im, ...more] = text.split(":").map((part: string): number | undefined => parseNumber(part));
  if (re !== undefined && im !== undefined && more.length === 0) return { mode: { re, im } };
  throw new InputError("mode", `expected a frequency RE:IM, but the link has ${quoted(text)}`);
}

function readLesson(given: Map<string, string>): LessonPlace | undefined {
  const lesson = given.get("lesson");
  if (lesson !== undefined) return parsePlace(lesson, given.get("step"));
  if (given.has("step")) throw new InputError("step", "this is a step of a lesson, but the link has no lesson=");
  return undefined;
}

function checkPage(given: Map<string, string>): void {
  const page = given.get("page") ?? "paper";
  if (page !== "paper") throw new InputError("page", `expected paper, but the link has ${quoted(page)}`);
}

/** Whether a hash shows "The paper" over its scene. */
export function showsPaper(hash: string): boolean {
  return hashOf(hash).split("&").includes(PAPER_PAGE);
}

/** The same hash, with or without "The paper". The rest is not read, and so may be damaged. */
export function withPaper(hash: string, shown: boolean): string {
  const rest = hashOf(hash)
    .split("&")
    .filter((part: string): boolean => part !== "" && part !== PAPER_PAGE);
  const parts = shown ? [...rest, PAPER_PAGE] : rest;
  return parts.length === 0 ? "" : `#${parts.join("&")}`;
}

/** A preset's or a lesson's scene, with the numbers that the link changes. */
function readChanges(start: Scene, owner: string, given: Map<string, string>): Scene {
  let scene = start;
  for (const [name, parameter] of LINK_PARAMETERS) {
    const text = given.get(name);
    if (text === undefined) continue;
    const isRange = parameter.role === "range";
    const values = isRange ? parseRange(text) : [parseNumber(text)];
    for (const [index, path] of pathsOf(parameter, scene).entries()) {
      if (findNumber(scene, path) === undefined) throw new InputError(name, `${owner} has no ${name}`);
      const value = values?.[index];
      if (value === undefined) {
        throw new InputError(
          name,
          `expected ${isRange ? "a range A:B" : "a number"}, but the link has ${quoted(text)}`,
        );
      }
      scene = setNumber(scene, path, value);
    }
  }
  return restoreScene(scene);
}

function checkSize(json: string): string {
  if (new TextEncoder().encode(json).length > LIMITS.linkBytes) throw linkTooLarge();
  return json;
}

function readScene(given: Map<string, string>, lesson: LessonPlace | undefined): Scene | undefined {
  const names = [...given.keys()];
  const forms = names.filter((name: string): boolean => LINK_PARAMETERS.get(name)?.role === "scene");
  if (forms.length > 1) throw new InputError("link", `it has both ${forms[0]}= and ${forms[1]}=; give only one`);
  const preset = given.get("preset");
  if (preset !== undefined) return readChanges(presetScene(preset), `the preset ${preset}`, given);
  if (lesson && forms.length === 0) {
    return readChanges(structuredClone(stageAt(lesson).scene), `step ${lesson.step} of the lesson ${lesson.id}`, given);
  }
  const stray = names.find((name: string): boolean => name !== forms[0] && LINK_PARAMETERS.get(name)?.role !== "flag");
  if (stray !== undefined) throw new InputError(stray, "this changes a preset, but the link has no preset=");
  if (forms.length === 0) return undefined;
  const text = given.get(forms[0]);
  if (!text) throw new InputError("link", `the link is damaged: nothing follows ${forms[0]}=`);
  return restoreScene(parseJson(forms[0] === "z" ? unpack(text) : checkSize(text), "the link is damaged: its scene"));
}

/** Reads a hash or a whole URL. Throws `InputError` for anything damaged or unknown. */
export function readLink(hashOrUrl: string): Link {
  const hash = hashOf(hashOrUrl.trim());
  if (hash.length > LONGEST_HASH) throw linkTooLarge();
  const given = readParameters(hash);
  checkPage(given);
  const flags = { embed: readFlag(given, "embed"), projector: readFlag(given, "projector") };
  const lesson = readLesson(given);
  const staged = lesson && { lesson, mode: stageAt(lesson).mode };
  return { scene: readScene(given, lesson), ...flags, ...staged, ...readMode(given) };
}

/** Equality as JSON: the order of fields does not matter, and an undefined field is an absent one. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key: string): boolean => isSame(Reflect.get(a, key), Reflect.get(b, key)));
}

/** The short form, if parameters lead exactly from the scene that `opening` stands for to this one. */
function writeShort(opening: string, start: Scene, scene: Scene): string | undefined {
  let reached = start;
  let hash = opening;
  for (const [name, parameter] of LINK_PARAMETERS) {
    const before = reached;
    const values: number[] = [];
    for (const path of pathsOf(parameter, reached)) {
      const value = findNumber(scene, path);
      if (value === undefined || findNumber(reached, path) === undefined) continue;
      values.push(value);
      reached = setNumber(reached, path, value);
    }
    if (reached !== before) hash += `&${name}=${values.join(":").replaceAll("+", "")}`;
  }
  return isSame(reached, scene) ? hash : undefined;
}

function writeScene(scene: Scene): string {
  const short = PRESETS.map((each: Preset): string | undefined => writeShort(`preset=${each.id}`, each.scene, scene));
  return short.find(Boolean) ?? `z=${pack(checkSize(JSON.stringify(scene)))}`;
}

function writeLesson(place: LessonPlace, scene: Scene): string {
  const opening = `lesson=${place.id}&step=${place.step}`;
  return writeShort(opening, stageAt(place).scene, scene) ?? `${opening}&${writeScene(scene)}`;
}

/** The hash, with its `#`, that restores the scene exactly. Throws `InputError` for a scene too large for a link. */
export function writeLink(scene: Scene, flags: Partial<LinkFlags> = {}, lesson?: LessonPlace): string {
  const form = lesson ? writeLesson(lesson, scene) : writeScene(scene);
  return `#${form}${flags.embed ? "&embed=1" : ""}${flags.projector ? "&projector=1" : ""}`;
}
