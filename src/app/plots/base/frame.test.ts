import { expect, test } from "vitest";
import { rounded } from "../../ui/numbers.ts";
import { Frame, isDrawable } from "./frame.ts";
import { plotlyArea } from "./plotly-area.ts";

const area = { left: 50, top: 10, width: 400, height: 200 };
const frame = new Frame(area, { x: [0, 4], y: [-2, 0] });

test("data and pixels convert both ways, with y upwards", () => {
  expect([frame.px(1), frame.py(-0.5)]).toEqual([150, 60]);
  expect([frame.x(150), frame.y(60)]).toEqual([1, -0.5]);
});

test("a pan carries the point under the pointer along", () => {
  expect(frame.moved({ x: 150, y: 60 }, { x: 250, y: 110 }, 1)).toEqual({ x: [-1, 3], y: [-1.5, 0.5] });
});

test("a zoom keeps the point under the pointer in place", () => {
  const at = { x: 150, y: 60 };
  expect(frame.moved(at, at, 2)).toEqual({ x: [0.5, 2.5], y: [-1.25, -0.25] });
});

test("rounding gives short decimals at any scale", () => {
  expect(rounded(0.30000000000000004, 0.02)).toBe(0.3);
  expect(rounded(2.34567e-9, 3e-11)).toBe(2.35e-9);
});

test("a box is not drawable once its ticks run out of digits", () => {
  expect(isDrawable({ x: [1, 1 + 1e-12], y: [0, 1] })).toBe(false);
  expect(isDrawable({ x: [1e-20, 2e-20], y: [0, 1] })).toBe(true);
});

test("the area is read from Plotly's axes, and their absence is an error", () => {
  const xaxis = { _offset: 50, _length: 400 };
  const yaxis = { _offset: 10, _length: 200 };
  expect(plotlyArea({ _fullLayout: { xaxis, yaxis } })).toEqual(area);
  expect(() => plotlyArea({ _fullLayout: {} })).toThrow(/Plotly/);
});
