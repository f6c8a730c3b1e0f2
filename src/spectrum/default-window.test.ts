import { describe, expect, it } from "vitest";
import { THOROUGH } from "../../test/support/effort.ts";
import { FLAT, gap, nearest, outerCut, sceneOf } from "../../test/support/scenes.ts";
import { solve } from "./solve.ts";

describe("the default window", () => {
  it("is complete under a very tall barrier", () => {
    const { complete, modes } = solve(sceneOf({ kind: "regge-wheeler", rh: 1, l: 30, s: 1 }, [outerCut(3)]));
    expect(complete).toBe(true);
    expect(modes.length).toBeGreaterThan(3);
  });

  it.runIf(THOROUGH)("stays narrow for a table with long faint tails", () => {
    const points = Array.from({ length: 1601 }, (_, k): [number, number] => [
      k / 10 - 80,
      Math.cosh(k / 10 - 80) ** -2,
    ]);
    const { complete, modes } = solve(sceneOf(FLAT, [{ kind: "curve", join: "linear", points }]));
    expect(complete).toBe(true);
    expect(modes.length).toBeLessThan(500);
    expect(gap(modes[0], { re: Math.sqrt(3) / 2, im: -0.5 })).toBeLessThan(2e-3);
  });

  it("reaches a hole's ringing below the damped modes of a distant cosmological horizon", () => {
    const background = { kind: "metric", f: "1 - 2/r - L r^2/3", V: "f (6/r^2 + df/r)", params: { L: 1e-4 } } as const;
    const { complete, modes } = solve(sceneOf(background, []));
    const schwarzschild = { re: 0.483644, im: -0.096759 };
    expect(complete).toBe(true);
    expect(gap(nearest(modes, schwarzschild), schwarzschild)).toBeLessThan(5e-4);
  });
});
