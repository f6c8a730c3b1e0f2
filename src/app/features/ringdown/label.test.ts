import { expect, it } from "vitest";
import { buildPotential } from "../../../potential/build.ts";
import { presetScene } from "../../../scene/presets.ts";
import { Frame } from "../../plots/base/frame.ts";
import { abscissaOf, axisOfWave } from "../../plots/potential/abscissa.ts";
import { arrowTip, crosses, freePlace, observerPlaces, pulsePlaces } from "./label.ts";

it("labels keep off the curve wherever the pulse and the observer stand", () => {
  const potential = buildPotential(presetScene("schwarzschild"));
  const abscissa = abscissaOf(potential, "x");
  const frame = new Frame({ left: 50, top: 0, width: 400, height: 240 }, { x: [-15, 25], y: [-0.05, 0.7] });
  const size = { width: 40, height: 17 };
  let moved = 0;
  for (let x = -14; x <= 24; x += 0.5) {
    const tip = (side) => arrowTip(frame, abscissa, { pulseAt: x, pulseWidth: 1.5 }, side);
    for (const places of [pulsePlaces(tip, size), observerPlaces({ x: frame.px(x), y: axisOfWave(frame) }, 1, size)]) {
      if (crosses(potential, abscissa, frame, places[0])) moved++;
      expect(crosses(potential, abscissa, frame, freePlace(places, [potential], abscissa, frame))).toBe(false);
    }
  }
  expect(moved).toBeGreaterThan(10);
});
