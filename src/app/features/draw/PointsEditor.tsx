import "./draw.css";
import type { MouseEvent, ReactNode } from "react";
import { grouped } from "../../../scene/limits.ts";
import type { LayerOf } from "../../../scene/types.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { NumberInput } from "../../state/controls/NumberInput.tsx";
import { Pager } from "../../ui/Pager.tsx";
import { POWER, symbolIn, unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { rounded } from "../../ui/numbers.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { addPointAfter, deletePoint, movedPoint, setPoints } from "./points.ts";
import type { Point } from "./polyline.ts";

/** Only this many rows exist at a time, however long the curve. */
const ROWS = 5;
/** An arrow key changes a number by this fraction of the curve's width or height. */
const NUDGE = 0.01;

interface Props {
  curve: LayerOf<"curve">;
  index: number;
}

function nudged(points: Point[], k: number, axis: 0 | 1, direction: number): Point[] {
  const size =
    axis === 0
      ? points[points.length - 1][0] - points[0][0]
      : points.reduce((most: number, [, value]: Point): number => Math.max(most, Math.abs(value)), 0);
  const step = NUDGE * (size || 1);
  return movedPoint(points, k, points[k].with(axis, rounded(points[k][axis] + direction * step, step)) as Point);
}

function Row({ curve, index, k, chosen }: Props & { k: number; chosen: boolean }): ReactNode {
  const { points } = curve;
  const pathOf = (axis: number): string => `layers.${index}.points.${k}.${axis}`;
  const cell = (axis: 0 | 1): ReactNode => (
    <NumberInput
      path={pathOf(axis)}
      name={`${axis === 0 ? "x" : "V"} of point ${k + 1}`}
      value={points[k][axis]}
      power={axis === 0 ? POWER.length : POWER.potential}
      enter={(value: number) => setPoints(index, points.with(k, points[k].with(axis, value) as Point), pathOf(axis))}
      nudge={(direction: 1 | -1) => setPoints(index, nudged(points, k, axis, direction), pathOf(axis))}
    />
  );
  function remove({ currentTarget }: MouseEvent): void {
    // The last row goes with its point, and the keyboard's place with it.
    if (k === points.length - 1)
      currentTarget.closest(".points")?.querySelector<HTMLElement>(".add-point")?.focus({ preventScroll: true });
    deletePoint({ index, curve }, k);
  }
  return (
    <div className="point-row" data-chosen={chosen} onFocus={() => useLab.getState().setSelectedPoint(index, k)}>
      <span>{k + 1}</span>
      {cell(0)}
      {cell(1)}
      <IconButton icon="close" label={`Delete point ${k + 1}`} title="Delete this point" onClick={remove} />
      <FieldProblem field={pathOf(0)} />
      <FieldProblem field={pathOf(1)} />
    </div>
  );
}

/** The page of rows on show is the one that holds the selected point. */
export function PointsEditor({ curve, index }: Props): ReactNode {
  const count = curve.points.length;
  const chosen = useLab((lab: Lab) => (lab.selectedLayer === index ? lab.selectedPoint : undefined));
  const unit = useLab(unitOf);
  const symbol = (name: string, power: number): string => (unit.length === 1 ? name : symbolIn(name, power, unit));
  const current = Math.min(chosen ?? 0, count - 1);
  const first = current - (current % ROWS);
  const rows = Array.from({ length: Math.min(ROWS, count - first) }, (_: unknown, n: number): number => first + n);
  return (
    <div className="points" role="group" aria-label={`${grouped(count)} points`}>
      <div className="point-row point-heading" aria-hidden="true">
        <span />
        <span>
          <Maths>{symbol("x", POWER.length)}</Maths>
        </span>
        <span>
          added <Maths>{symbol("V", POWER.potential)}</Maths>
        </span>
      </div>
      {rows.map((k: number) => (
        <Row key={k} {...{ curve, index, k }} chosen={k === chosen} />
      ))}
      <Pager
        {...{ first, count }}
        size={ROWS}
        things="points"
        show={(k: number) => useLab.getState().setSelectedPoint(index, k)}
      />
      <Button
        icon="plus"
        className="quiet add-point"
        title="After the selected point"
        onClick={() => addPointAfter({ index, curve }, chosen === undefined ? count - 1 : current)}
      >
        Add point
      </Button>
    </div>
  );
}
