import { type ComponentType, type ReactElement, Suspense } from "react";
import type { Mode } from "../../../spectrum/types.ts";
import { Term, explains } from "../../ui/Term.tsx";
import { useSolverStatus, type SolverStatus } from "../../jobs/status.ts";
import { useLab, type Lab, type View } from "../../state/store.ts";
import { PlotPanel } from "../base/PlotPanel.tsx";
import { bareName } from "../comparison.ts";
import { unitOf, warningsOf } from "../../state/units.ts";
import { Announcer } from "./Announcer.tsx";
import { mirrorImage } from "../../state/mirror.ts";
import { useWkbMarks } from "../../state/wkb.ts";
import { Select, optionsOf } from "../../ui/Select.tsx";
import { mountOmega } from "./mount.ts";
import { summaryOf } from "./summary.ts";
import "./omega.css";

const MAPS: Record<View["map"], string> = {
  shade: "Contours",
  zeros: "Zero curves",
  phase: "Phase",
  pseudo: "Pseudospectrum",
  off: "No map",
};

function MapChoice(): ReactElement {
  const map = useLab((lab: Lab): View["map"] => lab.view.map);
  const choose = (to: View["map"]): void => useLab.getState().setView({ map: to });
  return (
    <Select
      aria-label="Map of the determinant"
      {...explains("map")}
      options={optionsOf(MAPS)}
      value={map}
      choose={choose}
    />
  );
}

function Legend(): ReactElement {
  const map = useLab((lab: Lab): View["map"] => lab.view.map);
  const pinned = useLab((lab: Lab): boolean => lab.pinned !== undefined);
  const wkb = useWkbMarks(({ name }) => name);
  const damped = useLab(
    (lab: Lab): boolean => !!lab.result?.spectrum.modes.some((mode: Mode) => mode.kind === "damped"),
  );
  const uncut = useLab((lab: Lab): string => {
    const { uncut: spectrum } = lab;
    if (!spectrum || spectrum.modes.length === 0) return "";
    return `${bareName(lab)}${spectrum.complete ? "" : " (some)"}`;
  });
  return (
    <span className="omega-legend">
      <span className="plot-key omega-key-mode">
        <Term id="mode">modes</Term>
      </span>
      {pinned && <span className="plot-key omega-key-pinned">pinned</span>}
      {wkb && <span className="plot-key omega-key-wkb">{wkb}</span>}
      {uncut && (
        <span className="plot-key omega-key-uncut">
          <Term id="uncut" passed>
            {uncut}
          </Term>
        </span>
      )}
      {(map === "shade" || map === "phase") && (
        <span className={`plot-key omega-key-${map}`}>
          <Term id="map" passed>
            {map === "shade" ? "log |det|" : "phase of det"}
          </Term>
        </span>
      )}
      {damped && (
        <span className="plot-key omega-key-damped">
          <Term id="damped" passed>
            purely damped
          </Term>
        </span>
      )}
      {map === "zeros" && <span className="plot-key omega-key-re">Re det = 0</span>}
      {map === "zeros" && <span className="plot-key omega-key-im">Im det = 0</span>}
    </span>
  );
}

function Status(): ReactElement {
  const lags = useSolverStatus((status: SolverStatus): boolean => status.modesLag);
  const text = useLab(({ result, problem, view }: Lab): string => {
    if (result && !lags) {
      const { spectrum } = result;
      const mirrored = view.mirror && spectrum.modes.some((mode: Mode) => mirrorImage(mode, spectrum));
      return summaryOf(spectrum) + (mirrored ? " (plus mirrors)" : "");
    }
    return problem ? "Not solved" : "Solving…";
  });
  const doubtful = useLab((lab: Lab): boolean => lab.result?.spectrum.complete === false);
  return (
    <span className={doubtful ? "omega-status omega-doubtful" : "omega-status"}>
      <Term id="count">{text}</Term>
    </span>
  );
}

function Warning(): ReactElement | null {
  const lags = useSolverStatus((status: SolverStatus): boolean => status.modesLag);
  // The gravest cause comes last.
  const cause = useLab(({ result, view }: Lab): string | undefined =>
    result?.spectrum.complete === false
      ? (warningsOf(result.spectrum, unitOf({ scene: result.scene, view })).at(-1) ?? "")
      : undefined,
  );
  return cause === undefined || lags ? null : (
    <p className="omega-warning caution">
      <strong>Not complete.</strong> <span>{cause}</span>
    </p>
  );
}

function Instability(): ReactElement | null {
  const lags = useSolverStatus((status: SolverStatus): boolean => status.modesLag);
  const unstable = useLab(({ result }: Lab): boolean => result?.spectrum.unstable ?? false);
  return unstable && !lags ? (
    <p className="omega-unstable danger">
      <strong>Unstable:</strong> a mode grows
    </p>
  ) : null;
}

/** `Pseudospectrum` draws that map while it is mounted, and is its key. */
export function OmegaPlot({ Pseudospectrum }: { Pseudospectrum: ComponentType }): ReactElement {
  const isPseudo = useLab((lab: Lab): boolean => lab.view.map === "pseudo");
  return (
    <PlotPanel
      title={
        <>
          Modes in the{" "}
          <Term id="plane">
            <i>ω</i> plane
          </Term>
        </>
      }
      subject="the ω plane"
      fitHint="Choose a window that holds the low-lying modes"
      mount={mountOmega}
      controls={<MapChoice />}
      overlay={
        <>
          <Instability />
          <Warning />
          <Announcer />
        </>
      }
      note={
        isPseudo && (
          <Suspense>
            <Pseudospectrum />
          </Suspense>
        )
      }
      footer={
        <>
          <Legend />
          <Status />
        </>
      }
    />
  );
}
