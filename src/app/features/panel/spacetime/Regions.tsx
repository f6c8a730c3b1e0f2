import { type ReactNode, useState } from "react";
import { LIMITS } from "../../../../scene/limits.ts";
import type { Spacetime } from "../../../../scene/spacetime.ts";
import { useLab } from "../../../state/store.ts";
import { Maths } from "../../../ui/Maths.tsx";
import { Pager } from "../../../ui/Pager.tsx";
import { restructure } from "../formula/drafts.ts";
import { Button, IconButton } from "../../../ui/Button.tsx";
import { ShellFound } from "./Findings.tsx";
import { Fold, type FormulaAt } from "./Fold.tsx";
import { withRegion, withoutRegion } from "./structure.ts";

/** This many regions are on show at a time. */
const PAGE = 5;

interface Props {
  spec: Spacetime;
  formula: FormulaAt;
  /** The formula that shows a fault, which must not be out of sight. */
  blamed: string | undefined;
}

function Region({ spec, formula, blamed, index }: Props & { index: number }): ReactNode {
  const { A, B, R, to } = spec.regions[index];
  const key = `regions.${index}`;
  const several = spec.regions.length > 1;
  const name = several ? `Region ${index + 1}` : "Metric";
  return (
    <li>
      <div className={several ? "layer" : undefined}>
        {several && (
          <div className="layer-heading">
            <h4>{name}</h4>
            <IconButton
              icon="close"
              label={`Remove region ${index + 1}`}
              title="Remove"
              onClick={() => restructure(withoutRegion(spec, index))}
            />
          </div>
        )}
        {formula(`${key}.A`, `${name} A(r)`, "A(r)", A)}
        <Fold
          wanted={B !== undefined || R !== undefined || blamed === `${key}.B` || blamed === `${key}.R`}
          summary={
            B === undefined && R === undefined ? (
              <Maths>B = A, R = r</Maths>
            ) : (
              <>
                <Maths>B</Maths> and <Maths>R</Maths>
              </>
            )
          }
        >
          {formula(`${key}.B`, `${name} B(r)`, "B(r)", B, "the same as A")}
          {formula(`${key}.R`, `${name} R(r)`, "R(r)", R, "r")}
        </Fold>
      </div>
      {to !== undefined && (
        <div className="junction">
          {formula(`${key}.to`, `${name} ends at r`, "r =", to)}
          <ShellFound path={`background.${key}.to`} />
        </div>
      )}
    </li>
  );
}

/** From the inside out, with each junction between its two. */
export function Regions(props: Props): ReactNode {
  const { spec, blamed } = props;
  const count = spec.regions.length;
  const faulty = blamed?.startsWith("regions.") ? Number(blamed.split(".")[1]) : undefined;
  // The page turns to a fault, and is otherwise the reader's.
  const [place, setPlace] = useState({ faulty, index: faulty ?? 0 });
  if (place.faulty !== faulty) setPlace({ faulty, index: faulty ?? place.index });
  const within = Math.min(place.index, count - 1);
  const first = within - (within % PAGE);

  function add(): void {
    const { chart, geometry } = useLab.getState().potential.background;
    if (chart) restructure(withRegion(spec, chart, geometry?.junctions.at(-1)?.r));
    setPlace({ faulty, index: count });
  }

  return (
    <>
      <Pager {...{ first, count }} size={PAGE} things="regions" show={(index: number) => setPlace({ faulty, index })} />
      <ul className="layers regions">
        {spec.regions.slice(first, first + PAGE).map((_, row) => (
          <Region key={first + row} {...props} index={first + row} />
        ))}
      </ul>
      {count < LIMITS.regions && (
        <Button icon="plus" className="quiet add-region" onClick={add}>
          Add a region outside
        </Button>
      )}
    </>
  );
}
