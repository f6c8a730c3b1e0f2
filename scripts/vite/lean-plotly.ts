/**
 * Plotly draws only static plots here, but its smallest bundle holds legends, shapes, sliders and
 * every interaction. This leaves those out. It knows the pinned version's layout, and fails the
 * build if that changes.
 */
import type { Plugin } from "vite";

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
};

export function leanPlotly(): Plugin {
  return {
    name: "lean-plotly",
    apply: "build",
    enforce: "pre",
    transform(code: string, id: string): string | undefined {
      const file = id.split("node_modules/plotly.js/src/")[1];
      if (Object.hasOwn(EMPTIED, file)) {
        return `module.exports = { ${EMPTIED[file].map((name: string): string => `${name}() {}`).join(", ")} };`;
      }
      // Every plot reads this, though only the mode bar's own defaults set it.
      if (file === "plot_api/plot_api.js") return code.replace("fullLayout.modebar.orientation", "'h'");
      if (file !== "core.js") return undefined;
      return UNREGISTERED.reduce((left: string, name: string): string => {
        const line = new RegExp(`^ *require\\('\\./components/${name}'\\).*$`, "m");
        return line.test(left) ? left.replace(line, "") : this.error(`Plotly no longer registers ${name} in core.js.`);
      }, code);
    },
  };
}
