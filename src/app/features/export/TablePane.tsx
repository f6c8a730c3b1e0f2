import { type ReactNode, useMemo, useState } from "react";
import { type Lab, useLab } from "../../state/store.ts";
import { withView } from "../../state/view.ts";
import { fileName } from "../../ui/download.ts";
import { currentSweep } from "../../state/sweep/range.ts";
import { loneTrack } from "../../state/sweep/alone.ts";
import { currentPlane, planeSettings } from "../../state/sweep/plane.ts";
import { originOfTrack, originWords, originsOf, shiftAt } from "../../state/sweep/shift.ts";
import { planeWriters } from "./data/plane.ts";
import { Choice } from "./Choice.tsx";
import { type Text, TextFile } from "./TextFile.tsx";
import { type Unready, currentResult } from "../../state/current.ts";
import type { Writers } from "../../../report/facts.ts";
import { modeWriters } from "./data/modes.ts";
import { numberWriters } from "./data/numbers.ts";
import { tablesOnPage } from "../../state/tables.ts";
import { shiftsOf } from "./data/shifts.ts";
import { sweepWriters } from "./data/sweep.ts";
import { type Origin, originOf, presentOrigin } from "../../state/link/origin.ts";

type Format = keyof Writers;

const SUBJECTS: [string, string][] = [
  ["modes", "Spectrum"],
  ["sweep", "Sweep and events"],
  ["map", "Map"],
];
const FORMATS: Record<Format, { label: string; extension: string; type: string }> = {
  csv: { label: "CSV", extension: "csv", type: "text/csv" },
  json: { label: "JSON", extension: "json", type: "application/json" },
  latex: { label: "LaTeX", extension: "tex", type: "application/x-tex" },
};

function writersOf(lab: Lab, subject: string): { writers: Partial<Writers>; origin: Origin } | Unready {
  const table = tablesOnPage()
    .find(({ id }) => id === subject)
    ?.table();
  if (table) {
    const origin = presentOrigin();
    return "unready" in table ? table : { writers: numberWriters(table, origin), origin };
  }
  if (subject === "modes") {
    const result = currentResult(lab);
    if ("unready" in result) return result;
    const origin = presentOrigin();
    const shifts = lab.pinned && shiftsOf(result, lab.pinned, lab.view.unit);
    return { writers: modeWriters(result.spectrum, origin, lab.view, shifts), origin };
  }
  if (subject === "map") {
    const [plane, origin] = [currentPlane(lab), presentOrigin()];
    return "unready" in plane ? plane : { writers: planeWriters(plane, origin, lab.view.unit), origin };
  }
  const run = currentSweep(lab);
  if ("unready" in run) return run;
  // The link must repeat this sweep, though the window may have moved since.
  const origin = originOf(withView({ ...lab.scene, window: run.sweep.window }, { ...lab.view, sweep: run.options }));
  const { unit, shift } = lab.view;
  const bare = originsOf(lab);
  const shifts = shift && {
    from: originWords(bare),
    of: run.sweep.tracks.map((track) => {
      const from = originOfTrack(run, unit, track, bare);
      return track.points.map((point) => shiftAt(run, unit, point, from));
    }),
  };
  return { writers: sweepWriters(run, origin, unit, { lone: loneTrack(lab), shifts }), origin };
}

function fileOf(lab: Lab, subject: string, format: Format): Text | Unready {
  const made = writersOf(lab, subject);
  if ("unready" in made) return made;
  const { extension, type } = FORMATS[format];
  const text = made.writers[format]?.();
  if (text === undefined) return { unready: "This table is for plotting, and comes as CSV or JSON." };
  return { name: fileName(made.origin, subject, extension), type, text };
}

function subjectOnShow(lab: Lab): string {
  if (lab.view.tab !== "migration") return "modes";
  return planeSettings(lab).axes ? "map" : lab.run ? "sweep" : "modes";
}

export function TablePane(): ReactNode {
  const lab = useLab();
  const [subject, setSubject] = useState(() => subjectOnShow(lab));
  const [format, setFormat] = useState<Format>("csv");
  const file = useMemo(() => fileOf(lab, subject, format), [lab, subject, format]);
  const offered = tablesOnPage().map(({ id, label }): [string, string] => [id, label]);
  const isOffered = offered.some(([id]) => id === subject);
  const formats = (Object.keys(FORMATS) as Format[]).map((key: Format): [Format, string] => [key, FORMATS[key].label]);
  return (
    <>
      <div className="export-options">
        <Choice label="Table" options={[...SUBJECTS, ...offered]} value={subject} choose={setSubject} />
        <Choice label="Format" options={formats} value={format} choose={setFormat} />
        <p className="export-hint aside">
          {isOffered
            ? "The numbers on show"
            : format === "latex"
              ? "Only digits that can be trusted"
              : "Every digit, with a bound on the error"}
          , in the units chosen in the Modes tab.
        </p>
      </div>
      <TextFile file={file} />
    </>
  );
}
