/** The two plots that are always on the page, as figures. */
import type { Layer } from "../../../../scene/types.ts";
import type { SweepEvent } from "../../../../spectrum/tracking/sweep.ts";
import type { Mode } from "../../../../spectrum/types.ts";
import { EVENT_SHAPES } from "../../../plots/omega/sweep-layers.ts";
import { sweptIn } from "../../../state/sweep/units.ts";
import type { Frame } from "../../../plots/base/frame.ts";
import type { Painter } from "../../../plots/base/painter.ts";
import type { PlotLayer, PlotSpec } from "../../../plots/base/plot.ts";
import { bareName } from "../../../plots/comparison.ts";
import { modeName } from "../../../plots/mode-name.ts";
import type { OmegaState } from "../../../plots/omega/state.ts";
import { summaryOf } from "../../../plots/omega/summary.ts";
import type { PotentialState } from "../../../plots/potential/layers.ts";
import { overlayLeads } from "../../../plots/potential/overlays.ts";
import { POWER, quantity, unitOf, warningsOf } from "../../../state/units.ts";
import { type Trail, trails } from "../../../jobs/trails.ts";
import type { Lab } from "../../../state/store.ts";
import { type Theme, modeColour } from "../../../ui/theme.ts";
import { drawable } from "../../wave/layers.ts";
import { settingsOf } from "../../wave/settings.ts";
import { type Wave, useWave } from "../../wave/state.ts";
import { type Unready, currentResult } from "../../../state/current.ts";
import { CONVENTION } from "../data/origin.ts";
import { currentSweep } from "../../../state/sweep/range.ts";
import { useRingdown } from "../../../state/ringdown.ts";
import { OUTLINES, dotKey, pathKey, shapeKey, sweepKey } from "./keys.ts";
import type { Figure, Key } from "./types.ts";

/** The plot's own layers, painting a state that has been cleared of all that is only for the screen. */
export function figureOf<State>(
  spec: PlotSpec<State>,
  state: State,
  words: Omit<Figure, "axes" | "paint">,
): Figure | Unready {
  const axes = spec.axes(state);
  const paint = (painter: Painter, frame: Frame, plane: PlotLayer<State>["plane"]): void => {
    for (const layer of spec.layers) if (layer.plane === plane) layer.draw(painter, frame, state);
  };
  return axes ? { axes, paint, ...words } : { unready: "There is nothing in this plot yet." };
}

export function eventKeys(events: SweepEvent[], theme: Theme): Key[] {
  const kinds = new Set(events.map(({ kind }: SweepEvent) => kind));
  return [...kinds].map((kind: SweepEvent["kind"]): Key => shapeKey(kind, EVENT_SHAPES[kind], theme));
}

function omegaKeys({ lab, status, theme }: OmegaState, modes: Mode[]): Key[] {
  const { uncut, pinned, run, view } = lab;
  const has = (...kinds: Mode["kind"][]): boolean => modes.some(({ kind }: Mode): boolean => kinds.includes(kind));
  const colour = theme.modes[0];
  const trailed = run?.status !== "done" && trails.all().some(({ points }: Trail): boolean => points.length >= 4);
  const map = status.map && view.map;
  const hollow = { stroke: theme.muted, width: 1.25 };
  return [
    has("ringing") && dotKey("modes", { fill: colour }),
    has("damped", "static") && pathKey(has("damped") ? "purely damped" : "static", { fill: colour }, OUTLINES.diamond),
    has("growing") && pathKey("growing", { fill: colour }, OUTLINES.triangle),
    trailed && pathKey("trails", { stroke: colour, width: 1.5, opacity: 0.55 }),
    !!uncut?.modes.length && dotKey(bareName(lab) + (uncut.complete ? "" : " (some)"), hollow),
    !!pinned && pathKey("pinned", { stroke: colour, width: 1.25 }, OUTLINES.square),
    ...eventKeys(run?.sweep?.events ?? [], theme),
    !!run?.sweep && sweepKey(run, sweptIn(run, view.unit), theme),
    map === "shade" && pathKey("log |det M|, less its trend", { stroke: theme.accent, width: 0.75, opacity: 0.4 }),
    map === "zeros" && pathKey("Re det M = 0", { stroke: theme.accent, opacity: 0.7 }),
    map === "zeros" && pathKey("Im det M = 0", { stroke: theme.handle, opacity: 0.7 }),
  ].filter((key: Key | false): key is Key => key !== false);
}

export function omegaFigure(spec: PlotSpec<OmegaState>, theme: Theme): Figure | Unready {
  const { lab, status } = spec.state();
  const result = currentResult(lab);
  if ("unready" in result) return result;
  if (!status.backdropDone) return { unready: "Finishing the map… With “No map” on the plot, this is quicker." };
  const sweep = currentSweep(lab);
  if ("unready" in sweep && lab.run?.status === "running") return sweep;
  const run = "unready" in sweep ? undefined : sweep;
  const state: OmegaState = {
    lab: { ...lab, run, hoveredMode: undefined, selectedMode: undefined },
    // A map that still lags could not be made for this scene.
    status: { ...status, map: status.mapLags ? undefined : status.map, modesLag: false },
    theme,
    printed: true,
  };
  const { spectrum } = result;
  const hidesGrowth = spectrum.unstable && !spectrum.modes.some(({ kind }: Mode): boolean => kind === "growing");
  return figureOf(spec, state, {
    keys: omegaKeys(state, spectrum.modes),
    notes: state.status.map && lab.view.map === "phase" ? ["The hue is the phase of det M."] : [],
    caveats: [
      ...(spectrum.complete ? [] : [`Not complete: ${summaryOf(spectrum)}.`]),
      ...(hidesGrowth ? ["Unstable: a mode outside this window grows."] : []),
      ...(run?.sweep.complete === false ? ["The sweep is not known to be complete."] : []),
    ],
    description: [`${summaryOf(spectrum)}.`, ...warningsOf(spectrum, unitOf(lab)), CONVENTION].join(" "),
  });
}

function waveWords({ mode, id, resolved }: Wave, lab: Lab): Pick<Figure, "keys" | "notes"> {
  const { show, re, im, modulus, level } = settingsOf(lab);
  const stroke = modeColour(id);
  const name = modeName(mode);
  if (show === "sensitivity") return { keys: [pathKey(`|δω/δV| of ${name}`, { stroke, width: 2 })], notes: [] };
  const keys = [
    ...(re && resolved ? [pathKey("Re Ψ", { stroke, width: 2 })] : []),
    ...(im && resolved && mode.re !== 0 ? [pathKey("Im Ψ", { stroke, width: 1.25, dash: [4, 3] })] : []),
    ...(modulus || !resolved ? [pathKey("±|Ψ|", { stroke, opacity: 0.5 })] : []),
  ];
  return { keys, notes: [`Ψ of ${name}, on an arbitrary scale${level ? ", divided by its outward growth" : ""}.`] };
}

export function potentialFigure(spec: PlotSpec<PotentialState>, theme: Theme): Figure | Unready {
  const shown = spec.state();
  const { scene, potential, gridOverlay, selectedMode } = shown.lab;
  const { busy, visible } = useWave.getState();
  // Out of view the wave function is not kept up, and so is left out.
  if (busy && visible && !shown.lab.problem) return { unready: "Computing the wave function…" };
  const lab: Lab = {
    ...shown.lab,
    tool: "move",
    selectedLayer: undefined,
    selectedMode: busy ? undefined : selectedMode,
    gridOverlay: gridOverlay?.potential === potential ? gridOverlay : undefined,
  };
  const subdued = overlayLeads({ ...shown, lab });
  const state = { ...shown, lab, theme, subdued };
  const wave = drawable(state);
  const { keys = [], notes = [] } = wave ? waveWords(wave, lab) : {};
  const { setup, run, stale, time } = useRingdown.getState();
  if (setup)
    keys.push(
      pathKey(`pulse at t = ${run?.frames && !stale ? quantity(time, POWER.time, unitOf(lab), 4) : 0}`, {
        stroke: theme.ink,
      }),
    );
  if (lab.gridOverlay) keys.push(dotKey("grid points", { fill: theme.ink }));
  if (potential.background.terms.length > 0 && scene.layers.some(({ hidden }: Layer): boolean => !hidden))
    keys.unshift(pathKey(bareName(lab), { stroke: theme.muted, width: 1.25, dash: [5, 4], opacity: 0.7 }));
  if (keys.length > 0) keys.unshift(pathKey("potential", { stroke: subdued ? theme.muted : theme.accent, width: 2 }));
  return figureOf(spec, state, { keys, notes, caveats: [] });
}
