/** Any number in a scene has a path, such as `layers.0.at.r`. Fields, handles, links and sweeps all use it. */
import { InputError, quoted, shorten } from "./errors.ts";
import type { Scene } from "./types.ts";

function child(parent: unknown, key: string): unknown {
  if (typeof parent !== "object" || parent === null) return undefined;
  // Enumerable and own: neither `constructor` nor a list's `length` is part of a scene.
  return Object.prototype.propertyIsEnumerable.call(parent, key) ? Reflect.get(parent, key) : undefined;
}

function contents(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "is empty" : `has entries 0 to ${value.length - 1}`;
  if (typeof value === "object" && value !== null) return `has ${Object.keys(value).join(", ") || "no fields"}`;
  return "has no fields";
}

/** The number at the path, or undefined if there is none. */
export function findNumber(scene: Scene, path: string): number | undefined {
  const value = path.split(".").reduce<unknown>(child, scene);
  return typeof value === "number" ? value : undefined;
}

/** The number at the path. Throws `InputError`, saying what is there instead. */
export function getNumber(scene: Scene, path: string): number {
  const keys = path.split(".");
  let value: unknown = scene;
  for (const [depth, key] of keys.entries()) {
    const next = child(value, key);
    if (next === undefined) {
      const parent = depth === 0 ? "the scene" : keys.slice(0, depth).join(".");
      throw new InputError(shorten(path), `there is no ${quoted(key)} here: ${parent} ${contents(value)}`);
    }
    value = next;
  }
  if (typeof value === "number") return value;
  throw new InputError(path, `this is not a number${typeof value === "object" ? `: it ${contents(value)}` : ""}`);
}

function replaced(parent: unknown, [key, ...rest]: string[], value: number): unknown {
  const next = rest.length === 0 ? value : replaced(child(parent, key), rest, value);
  return Array.isArray(parent) ? parent.with(Number(key), next) : { ...(parent as object), [key]: next };
}

/** The scene with an existing number changed, sharing every part that is not on the path. Not validated. */
export function setNumber(scene: Scene, path: string, value: number): Scene {
  if (getNumber(scene, path) === value) return scene;
  if (!Number.isFinite(value)) throw new InputError(path, "must be a finite number");
  return replaced(scene, path.split("."), value) as Scene;
}
