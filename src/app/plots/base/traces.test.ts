import { expect, test } from "vitest";
import { ramp } from "./colour-bar.ts";
import { Frame } from "./frame.ts";
import { dot, label, path } from "./marks.ts";
import { tracesOf } from "./traces.ts";

const box = { x: [0, 4], y: [-2, 0] };
const frame = new Frame({ left: 50, top: 10, width: 400, height: 200 }, box);
const axes = { box, x: { title: "", scale: 10 }, y: { title: "", scale: 1, log: true } };
const traces = (...marks) => tracesOf("above", marks, frame, axes, 2);
const [RED, BLUE] = ["#ff0000", "#0000ff"];

test("a trace holds the values that the ticks show, with gaps where the pen lifts", () => {
  const [{ x, y, line }] = traces(path([50, 10, 150, 110, NaN, NaN, 450, -Infinity], { stroke: RED, dash: [2, 3] }));
  expect(x).toEqual([0, 10, NaN, 40]);
  expect(y).toEqual([1, 0.1, NaN, 1e300]);
  expect(line).toMatchObject({ color: RED, width: 2, dash: "2px,3px" });
});

test("lines of a style share a trace, and so do dots, but neither passes over the other", () => {
  const [red, blue] = [RED, BLUE].map((stroke) => path([50, 10, 150, 10], { stroke }));
  const [here, away] = [150, 900].map((x) => dot({ x, y: 10 }, 3, { fill: RED }));
  const made = traces(red, blue, red, here, away, dot({ x: 50, y: 10 }, 5, { stroke: BLUE }), red, here);
  expect(made.map(({ x }) => x)).toEqual([[0, 10, NaN, 0, 10], [0, 10], [10, 0], [0, 10], [10]]);
  expect(made[2].marker.size).toEqual([6, 10]);
});

test("a label is never read as markup", () => {
  const [{ text }] = traces(label('<a href="x">&amp;</a>', { x: 50, y: 10 }, { fill: RED }));
  expect(text).toEqual(['&lt;a href="x"&gt;&amp;amp;&lt;/a&gt;']);
});

test("a ramp runs evenly through its stops", () => {
  expect(ramp([0x000000, 0x0040fe, 0x2040fe], 5)).toEqual(["#000000", "#00207f", "#0040fe", "#1040fe", "#2040fe"]);
});
