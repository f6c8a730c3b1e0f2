import "./check.css";
import { type ReactNode, useMemo, useState } from "react";
import { frequencyUnit } from "../../state/frequency.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { modeColourVariable } from "../../ui/theme.ts";
import { Modal } from "../../ui/Modal.tsx";
import { isStale, modeWithId } from "../../state/result.ts";
import { CheckReport } from "./CheckReport.tsx";
import { CopyValue } from "./CopyValue.tsx";
import { DEFAULT_DIGITS } from "./DigitsChoice.tsx";
import { ModeName } from "../../plots/ModeName.tsx";
import { tableDigits } from "../../state/digits/value.ts";
import { Button } from "../../ui/Button.tsx";

/** What can be done with the selected mode. */
export function SelectedMode({ id }: { id: number }): ReactNode {
  const result = useLab((lab) => lab.result);
  const stale = useLab(isStale);
  const choice = useLab((lab: Lab) => lab.view.unit);
  const background = result?.scene.background;
  const unit = useMemo(() => background && frequencyUnit(background, choice), [background, choice]);
  const [digits, setDigits] = useState(DEFAULT_DIGITS);
  const [checked, setChecked] = useState<{ result: Result; id: number }>();
  // An undo can bring the scene back, but not a check that was closed with it.
  if (checked && (stale || checked.result !== result || checked.id !== id)) setChecked(undefined);
  const mode = modeWithId(result, id);
  if (!result || !unit || !mode) return null;
  return (
    <div className="selected-mode" role="group" aria-label="Selected mode">
      <span className="selected-dot" style={{ color: modeColourVariable(id) }} />
      <span className="selected-name">
        <ModeName mode={mode} />
      </span>
      <Button
        className="check-button"
        aria-haspopup="dialog"
        disabled={stale}
        title="Compute this mode again by other methods"
        onClick={() => setChecked({ result, id })}
      >
        Check
      </Button>
      {checked && (
        <Modal
          title={
            <>
              Check of <ModeName mode={mode} />
            </>
          }
          className="check"
          describedBy="check-purpose"
          close={() => setChecked(undefined)}
        >
          <p id="check-purpose" className="check-aside aside">
            Each method starts from the table’s value, solves an equation of its own, and shows only the digits that it
            confirmed. Those that agree with the table are <mark>marked</mark>.
          </p>
          <CheckReport scene={result.scene} {...{ mode, unit, digits, setDigits }} />
        </Modal>
      )}
      <CopyValue value={tableDigits(mode, unit)} unit={unit.id} label="Copy value" disabled={stale} />
    </div>
  );
}
