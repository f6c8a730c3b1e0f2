/** The free parameters of a background or a formula layer: which there are, and what values suit them. */
import { freeParameters, understood, usesName, variablesOf } from "../../../../potential/formulas.ts";
import { unprimed } from "../../../../math/formula/expression.ts";
import { backgroundKind } from "../../../../scene/backgrounds.ts";
import { layerKind } from "../../../../scene/layers.ts";
import { type Scale, numberScale } from "../../../state/controls/scales.ts";
import { type Owner, type FormulaKey, isLayer, isMultipole } from "../../../state/formulas.ts";

const COSMOLOGICAL = /^(L|Lambda|Λ)$/;
/** A charge or the like that is too large leaves no horizon, so first values are tried at these fractions. */
const FRACTIONS = [1, 0.1, 0.001];

export function formulasOf(owner: Owner): [FormulaKey, string][] {
  return (isLayer(owner) ? layerKind(owner).formulas?.(owner) : backgroundKind(owner).formulas?.(owner)) ?? [];
}

/** In masses: a new name for a throat's radius starts outside the horizon, and each junction's this much further out. */
const FIRST_RADIUS = 3;

function firstValue(owner: Owner, name: string, fraction: number): number {
  if (isMultipole(owner, name)) return isMultipole(owner, "l") ? (owner.params?.l ?? 2) : 2;
  const mass = Math.abs(owner.params?.M ?? 1) || 1;
  const radii = owner.kind === "spacetime" ? [owner.throat, ...owner.regions.map(({ to }) => to)] : [];
  if (radii.includes(name)) return FIRST_RADIUS * mass * (1 + radii.indexOf(name));
  // Beside M, an m is the lesser mass of a shell or the like.
  const isLesser =
    owner.kind === "spacetime" && name === "m" && formulasOf(owner).some(([, text]) => text.includes("M"));
  if (isLesser) return Number((0.1 * fraction * mass).toPrecision(2));
  if (isLayer(owner) || /^(M|m|rh|r_h|rs|r_s|r0|r_0)$/.test(name)) return 1;
  if (name === "s" && owner.kind === "metric") return 0;
  return Number((fraction * (COSMOLOGICAL.test(name) ? 0.02 / mass ** 2 : mass / 2)).toPrecision(2));
}

/** A pause after `erfi` makes it a parameter, which must not turn the `erfi(…)` that follows into a product. */
export function withoutCalled(owner: Owner, settled: string[] | undefined): Owner {
  if (!settled || !owner.params) return owner;
  const texts = formulasOf(owner).map(([, text]) => text.replaceAll("\\left", ""));
  const isCalled = (name: string): boolean =>
    texts.some((text) => text.includes(`${name}(`) || text.includes(`${name}[`));
  const kept = Object.entries(owner.params).filter(([name]) => settled.includes(name) || !isCalled(name));
  return { ...owner, params: Object.fromEntries(kept) };
}

/**
 * The owner with a value for just the names that its formulas use, in as many versions as are worth trying.
 * `former` holds the values of names that were deleted, which a typist may be about to put back.
 */
export function withParameters(owner: Owner, former: ReadonlyMap<string, number>): Owner[] {
  const known = new Map([...former, ...Object.entries(owner.params ?? {})]);
  // A scene may give e or E a value of its own, as a charge or an energy. Other old names must not hide a function.
  const scope = { ...Object.fromEntries([...former].filter(([name]) => /^e$/i.test(name))), ...owner.params };
  const defined = Object.keys((owner.kind === "spacetime" && owner.definitions) || {});
  for (const name of defined) delete scope[name];
  const readings = formulasOf(owner).map(([, text]) => understood(text, scope, defined, variablesOf(owner)));
  if (!readings.every((each) => each !== undefined)) return [owner];
  const names = new Set(
    readings
      .flatMap(({ expression }) => freeParameters(expression))
      .filter((name) => ![...defined, ...variablesOf(owner)].includes(unprimed(name).base)),
  );
  if (known.has("e") && !defined.includes("e") && formulasOf(owner).some(([, text]) => usesName(text, scope, "e")))
    names.add("e");
  const { params: _params, ...bare } = owner;
  if (names.size === 0) return [bare];
  const guessing = !isLayer(owner) && [...names].some((name: string): boolean => !known.has(name));
  return (guessing ? FRACTIONS : [1]).map((fraction: number): Owner => ({
    ...bare,
    params: Object.fromEntries(
      [...names].map((name: string) => [name, known.get(name) ?? firstValue(owner, name, fraction)]),
    ),
  }));
}

/** The end of a slider that suits a value: the first of 1, 2, 5, 10, … that leaves it room. */
export function reachFor(value: number): number {
  const wanted = 1.2 * Math.abs(value) || 1;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  return decade * ([1, 2, 5].find((step: number): boolean => step * decade >= wanted) ?? 10);
}

export function parameterScale(owner: Owner, name: string, value: number, reach: number, signed: boolean): Scale {
  const field = { type: "number", key: name, label: name, symbol: name, dimension: 0 } as const;
  const isSpin = owner.kind === "metric" && name === "s" && !usesName(owner.f, owner.params, name);
  if (Number.isInteger(value) && (isSpin || isMultipole(owner, name)))
    return numberScale({ ...field, scale: "whole", range: [0, isSpin ? 2 : 10] }, value, 1);
  if (name === "M" && value > 0) return numberScale({ ...field, scale: "log", range: [0.1, 10] }, value, 1);
  return numberScale({ ...field, scale: "linear", range: [signed ? -reach : 0, reach] }, value, 1);
}
