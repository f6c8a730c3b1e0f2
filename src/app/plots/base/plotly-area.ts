/** The one reader of Plotly's private `_fullLayout`. e2e/plots.spec.ts checks it against the real thing. */
import * as v from "valibot";
import type { Area } from "./frame.ts";

const axis = v.object({ _offset: v.number(), _length: v.number() });
const graph = v.object({ _fullLayout: v.object({ xaxis: axis, yaxis: axis }) });

/** Where Plotly put the axes, once it has made room for their labels. */
export function plotlyArea(element: object): Area {
  const read = v.safeParse(graph, element);
  if (!read.success) throw new Error("Plotly no longer says where its axes are.");
  const { xaxis, yaxis } = read.output["_fullLayout"];
  return {
    left: xaxis["_offset"],
    top: yaxis["_offset"],
    width: xaxis["_length"],
    height: yaxis["_length"],
  };
}
