/**
 * Plotly draws only static plots here, but its smallest bundle holds legends, shapes, sliders and
 * every interaction, and its sources the manual of every attribute. This leaves those out.
 * It knows the pinned version's layout, and fails the
 * build if that changes.
 */
import { parseSync, type Plugin, Visitor } from "vite";

/** Plotly skips a component that was never registered. */
const UNREGISTERED = [
  "annotations",
  "annotations3d",
  "selections",
  "shapes",
  "updatemenus",
  "sliders",
  "rangeslider",
  "rangeselector",
  "grid",
  "errorbars",
  "colorbar",
  "legend",
  "modebar",
];

/** Modules that Plotly requires directly, with the functions of each that it may call on a static plot. */
const EMPTIED: Record<string, string[]> = {
  "plots/cartesian/dragbox.js": [],
  "components/selections/index.js": ["clearOutline"],
  "components/shapes/draw.js": [],
  "components/modebar/index.js": ["manage"],
  "components/legend/draw.js": [],
  "components/legend/defaults.js": [],
  "traces/bar/cross_trace_calc.js": [],
  "components/fx/hover.js": [],
  "traces/scatter/hover.js": [],
  "fonts/ploticon.js": [],
  "plots/cartesian/transition_axes.js": [],
  "plots/command.js": [],
  "plot_api/template_api.js": [],
  "plot_api/to_image.js": [],
  "plot_api/validate.js": [],
  "snapshot/index.js": [],
  "snapshot/download.js": [],
};

/** All that Plotly calls of this package, which would otherwise come whole. */
const MATRICES = "{ multiply: require('gl-mat4/multiply'), invert: require('gl-mat4/invert') }";

/** An attribute's `description` serves only Plotly's own manual. */
function withoutDescriptions(file: string, code: string): string {
  let [kept, from] = ["", 0];
  new Visitor({
    Property({ key, value, shorthand }): void {
      if (key.type !== "Identifier" || key.name !== "description" || shorthand || value.start < from) return;
      kept += `${code.slice(from, value.start)}''`;
      from = value.end;
    },
  }).visit(parseSync(file, code).program);
  return kept + code.slice(from);
}

export function leanPlotly(): Plugin {
  return {
    name: "lean-plotly",
    apply: "build",
    enforce: "pre",
    transform(code: string, id: string): string | undefined {
      const file = id.split("node_modules/plotly.js/src/").at(1);
      if (file === undefined) return undefined;
      if (Object.hasOwn(EMPTIED, file)) {
        return `module.exports = { ${EMPTIED[file].map((name: string): string => `${name}() {}`).join(", ")} };`;
      }
      // Every plot reads this, though only the mode bar's own defaults set it.
      if (file === "plot_api/plot_api.js") return code.replace("fullLayout.modebar.orientation", "'h'");
      if (code.includes("require('gl-mat4')")) return code.replace("require('gl-mat4')", MATRICES);
      if (file !== "core.js") return code.includes("description:") ? withoutDescriptions(file, code) : undefined;
      return UNREGISTERED.reduce((left: string, name: string): string => {
        const line = new RegExp(`^ *require\\('\\./components/${name}'\\).*$`, "m");
        return line.test(left) ? left.replace(line, "") : this.error(`Plotly no longer registers ${name} in core.js.`);
      }, code);
    },
  };
}
