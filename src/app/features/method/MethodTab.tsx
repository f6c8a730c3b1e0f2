import "./method.css";
import type { ChangeEvent, ReactNode } from "react";
import type { MethodName } from "../../../methods/types.ts";
import type { Mode } from "../../../spectrum/types.ts";
import { solved } from "../../state/result.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { METHOD_ORDER, METHOD_TITLES } from "../../jobs/methods.ts";
import { modeWithId } from "../../state/result.ts";
import { GridControls, PrecisionControl } from "./Controls.tsx";
import { Lesson } from "./Lesson.tsx";
import { Listing } from "./Listing.tsx";
import { usePicture } from "./usePicture.ts";
import { WkbControls, WkbPanel } from "./wkb/WkbPanel.tsx";

/** Nothing here is computed while the scene moves, which leaves the processor to the modes. */
function settledResult({ result, scene, gesturing, playing }: Lab): Result | undefined {
  return gesturing || playing ? undefined : solved({ result, scene });
}

/** The selected mode, or else the least damped that rings. */
function shownMode(result: Result, selected: number | undefined): Mode | undefined {
  const { modes } = result.spectrum;
  return modeWithId(result, selected) ?? modes.find(({ overtone, re }) => overtone === 0 && re > 0) ?? modes.at(0);
}

export function MethodTab(): ReactNode {
  const result = useLab(settledResult);
  const refused = useLab((lab: Lab) => lab.problem !== undefined && lab.result?.scene !== lab.scene);
  const selected = useLab((lab: Lab) => lab.selectedMode);
  const { grid, points, listed: name } = useLab((lab: Lab) => lab.view);
  const listed = METHOD_ORDER.find((method: MethodName): boolean => method === name);
  const isWkb = name === "wkb";
  const mode = result && shownMode(result, selected);
  const { picture, problem } = usePicture(result, mode, grid, points, !isWkb);
  const hasGrid = !isWkb && picture !== undefined && picture.kind !== "inapplicable";
  const choose = ({ target }: ChangeEvent<HTMLSelectElement>): void =>
    useLab.getState().setView({ listed: target.value || undefined });
  return (
    <div className="method tab-body">
      <div className="method-controls tab-controls">
        <select className="input" aria-label="Show" value={isWkb ? name : (listed ?? "")} onChange={choose}>
          <option value="">How it works</option>
          <option value="wkb">WKB and light ring</option>
          <optgroup label="List the modes by">
            {METHOD_ORDER.map((method: MethodName) => (
              <option key={method} value={method}>
                {METHOD_TITLES[method]}
              </option>
            ))}
          </optgroup>
        </select>
        {hasGrid && (listed ?? "literal") === "literal" && <GridControls />}
        {(hasGrid || listed) && <PrecisionControl />}
        {isWkb && <WkbControls />}
      </div>
      {refused ? (
        <p className="method-why">This scene was not solved.</p>
      ) : isWkb ? (
        <WkbPanel />
      ) : listed ? (
        <Listing result={result} method={listed} />
      ) : picture ? (
        <Lesson picture={picture} result={result} mode={mode} />
      ) : (
        <p className="method-why" role={problem && "alert"}>
          {problem ?? "Solving…"}
        </p>
      )}
    </div>
  );
}
