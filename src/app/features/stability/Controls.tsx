import type { ReactNode } from "react";
import type { Interval } from "../../../potential/types.ts";
import { LIMITS } from "../../../scene/limits.ts";
import { span } from "../../plots/base/frame.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { NumberInput } from "../../state/controls/NumberInput.tsx";
import { useLab } from "../../state/store.ts";
import { POWER, roundedIn, suffixOf, unitOf } from "../../state/units.ts";
import { Button } from "../../ui/Button.tsx";
import { Maths } from "../../ui/Maths.tsx";
import { END_NAMES } from "./bracket.ts";
import { changeSettings, lengthOf, rangeOf, settingsOf, sizeOf } from "./settings.ts";

/** An arrow key moves an end by about this fraction of the range, and a size by this factor. */
const NUDGE = { end: 0.05, size: 2 };

/** False, as `enter` wants it. */
function refuse(field: string, reason: string): false {
  useLab.getState().setFieldProblem({ field, reason });
  return false;
}

function Suffix({ power }: { power: number }): ReactNode {
  const suffix = suffixOf(power, useLab(unitOf));
  return suffix && <Maths>{suffix}</Maths>;
}

function EndField({ end }: { end: 0 | 1 }): ReactNode {
  const value = useLab((lab) => rangeOf(lab)[end]);
  const path = `stability.range.${end}`;
  function enter(x: number): boolean {
    const lab = useLab.getState();
    const range = rangeOf(lab).with(end, x) as Interval;
    if (!(Math.abs(x) <= LIMITS.magnitude)) return refuse(path, `A place must be at most ${LIMITS.magnitude} in size`);
    if (!(range[0] < range[1])) return refuse(path, "The range must end to the right of where it starts");
    changeSettings({ range });
    return true;
  }
  function nudge(direction: 1 | -1): void {
    const lab = useLab.getState();
    const step = NUDGE.end * span(rangeOf(lab));
    enter(roundedIn(value + direction * step, step, POWER.length, unitOf(lab)));
  }
  return <NumberInput {...{ path, value, enter, nudge }} name={END_NAMES[end]} power={POWER.length} />;
}

const POSITIVE = {
  size: { name: "Size of the change", power: POWER.potential, read: sizeOf },
  length: { name: "Correlation length of the cloud’s noise", power: POWER.length, read: lengthOf },
};

export function PositiveField({ id }: { id: keyof typeof POSITIVE }): ReactNode {
  const { name, power, read } = POSITIVE[id];
  const value = useLab(read);
  const path = `stability.${id}`;
  function enter(next: number): boolean {
    if (!(next >= 1 / LIMITS.magnitude && next <= LIMITS.magnitude))
      return refuse(path, `It must be positive, from 1e-60 to ${LIMITS.magnitude}`);
    changeSettings({ [id]: next });
    return true;
  }
  const nudge = (direction: 1 | -1): void => void enter(value * NUDGE.size ** direction);
  return (
    <>
      <NumberInput {...{ path, name, power, value, enter, nudge }} />
      <Suffix power={power} />
    </>
  );
}

export function Controls(): ReactNode {
  const isSet = useLab((lab) => settingsOf(lab).range !== undefined);
  const isMapped = useLab((lab) => lab.view.map === "pseudo");
  return (
    <div className="tab-controls">
      <span className="stability-fields">
        Change <Maths>V</Maths> by up to <Maths>ε</Maths> = <PositiveField id="size" />
      </span>
      <span className="stability-fields">
        from <Maths>x</Maths> = <EndField end={0} /> to <EndField end={1} /> <Suffix power={POWER.length} />
        <Button className="quiet" disabled={!isSet} onClick={() => changeSettings({ range: undefined })}>
          Reset range
        </Button>
      </span>
      <label>
        <input
          type="checkbox"
          checked={isMapped}
          onChange={() => useLab.getState().setView({ map: isMapped ? "shade" : "pseudo" })}
        />
        Show the pseudospectrum
      </label>
      {["size", "range.0", "range.1"].map((key) => (
        <FieldProblem key={key} field={`stability.${key}`} />
      ))}
    </div>
  );
}
