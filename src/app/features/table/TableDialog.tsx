import "./table.css";
import { type ReactNode, useEffect, useMemo } from "react";
import { tableWarnings } from "../../../observables/table/plan.ts";
import { type Sheet, headingText } from "../../../report/table/cells.ts";
import { counted } from "../../../scene/limits.ts";
import { RunButton } from "../../jobs/RunButton.tsx";
import { useFormulaRefused } from "../../state/formulas.ts";
import { selectWhenSolved } from "../../state/select.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Modal } from "../../ui/Modal.tsx";
import { Actions } from "./Actions.tsx";
import { Form, useUnread } from "./Form.tsx";
import { Grid } from "./Grid.tsx";
import { Plots } from "./Plots.tsx";
import { Subject } from "./Subject.tsx";
import { sliceOf } from "./plot.ts";
import { changeSettings, settingsOf, variationsFor } from "./settings.ts";
import { sheetOf, valueUnit } from "./sheet.ts";
import { type Rows, useRows } from "./useRows.ts";

const close = (): void => changeSettings({ open: false });

/** As one undo step. The table keeps its settings and its rows, for when it is opened again. */
function openCell({ planned, found }: Rows, row: number, n: number): void {
  const { scene, edit } = useLab.getState();
  const { background, layers } = planned[row].scene;
  const { window, modes } = found[row]!;
  const cell = modes[n];
  close();
  if (window && cell.re !== null && edit({ ...scene, background, layers, window })) selectWhenSolved(cell);
}

function progressText({ found, run }: Rows, { table, options }: Sheet): string {
  const done = found.filter(Boolean).length;
  if (done < found.length)
    return `${run.status === "running" ? "Solving" : "Stopped"}: ${done} of ${counted(found.length, "row")}`;
  const modes = table.rows.flatMap((row) => row.modes).filter(({ re }) => re !== null).length;
  return `${modes} of ${counted(found.length * options.overtones, "mode")} found`;
}

/** The cells say their own problems. */
function Notes({ sheet: { table, headings } }: { sheet: Sheet }): ReactNode {
  const rows = table.rows.filter(({ modes }) => modes.length > 0).map((row) => ({ ...row, modes: [] }));
  return tableWarnings(headings.map(headingText), rows).map((note) => (
    <p key={note} className="table-note">
      {note}
    </p>
  ));
}

export function TableDialog(): ReactNode {
  const scene = useLab((lab: Lab) => lab.scene);
  const choice = useLab((lab: Lab) => lab.view.unit);
  const settings = useLab(settingsOf);
  const saved = useLab((lab: Lab) => JSON.stringify(settingsOf(lab).vary ?? null));
  // By its text, so that another setting's change does not start the work again.
  const vary = useMemo(
    () => variationsFor(scene, (JSON.parse(saved) as typeof settings.vary | null) ?? undefined),
    [scene, saved],
  );
  useEffect(() => {
    if (JSON.stringify(vary) !== saved) changeSettings({ vary });
  }, [vary, saved]);
  const rows = useRows(scene, vary, settings);
  const { planned, found, refusal, run } = rows;
  const sheet = useMemo(
    () => sheetOf(scene, vary, planned, found, settings, choice),
    [scene, vary, planned, found, settings, choice],
  );
  const slice = useMemo(() => (refusal ? undefined : sliceOf(sheet, settings)), [refusal, sheet, settings]);
  const isDone = !refusal && found.every(Boolean);
  const isUnread = useUnread() > 0;
  const isOutdated = useFormulaRefused();
  const problem = vary.some(({ param }) => param === refusal?.path) ? undefined : (refusal?.reason ?? run.problem);
  return (
    <Modal title="Table for a paper" className="table-dialog" holdsTyping close={close}>
      {isOutdated && (
        <p className="danger" role="alert">
          A formula that you typed has an error. This table belongs to the last formula that worked.
        </p>
      )}
      <Subject scene={scene} params={sheet.table.params} />
      <Form scene={scene} vary={vary} settings={settings} unit={valueUnit(scene, vary, choice)} refusal={refusal} />
      {problem && (
        <p className="danger" role="alert">
          {problem[0].toUpperCase() + problem.slice(1).replace(/\.?$/, ".")}
        </p>
      )}
      {!refusal && (
        <div className="table-results">
          <div
            className="table-scroller"
            role="region"
            aria-label="Rows of the table"
            tabIndex={0}
            aria-busy={!isDone && run.status === "running"}
          >
            <Grid
              sheet={sheet}
              waiting={run.status === "running" ? "…" : "Not solved"}
              open={(row, n) => openCell(rows, row, n)}
            />
            <Notes sheet={sheet} />
          </div>
          {slice && (
            <Plots
              sheet={sheet}
              slice={slice}
              settings={settings}
              unready={isDone ? undefined : "The table is not finished."}
            />
          )}
        </div>
      )}
      <div className="table-foot">
        <div className="table-status">
          <p role="status">{refusal ? "" : progressText(rows, sheet)}</p>
          {isDone ? (
            <span className="aside">Choose a cell to open its scene.</span>
          ) : (
            !refusal && <RunButton run={run} />
          )}
        </div>
        <Actions sheet={isDone && !isUnread ? sheet : undefined} hasPlots={slice !== undefined} />
      </div>
    </Modal>
  );
}
