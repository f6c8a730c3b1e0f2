import { expect, it } from "vitest";
import { buildPotential } from "../../potential/build.ts";
import { presetScene } from "../../scene/presets.ts";
import { Frame } from "../plots/base/frame.ts";
import { abscissaOf } from "../plots/potential/abscissa.ts";
import { crosses, labelCorner } from "./label.ts";

it("a label keeps off the curve wherever its marker stands", () => {
  const potential = buildPotential(presetScene("schwarzschild"));
  const frame = new Frame({ left: 50, top: 0, width: 400, height: 240 }, { x: [-15, 25], y: [-0.05, 0.7] });
  const size = { width: 31, height: 17 };
  const isTaken = (area) => crosses(potential, abscissaOf(potential, "x"), frame, area);
  const markers = Array.from({ length: 81 }, (_, k) => ({ x: 50 + 5 * k, y: 108 }));
  expect(markers.some(({ x, y }) => isTaken({ left: x - size.width, top: y + 16, ...size }))).toBe(true);
  for (const marker of markers) {
    const { x, y } = labelCorner(marker, -1, size, frame, isTaken);
    expect(isTaken({ left: x, top: y, ...size })).toBe(false);
  }
});
