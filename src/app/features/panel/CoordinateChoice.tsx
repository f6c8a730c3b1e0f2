import { type ReactNode, memo } from "react";
import type { Position } from "../../../scene/types.ts";
import type { TermId } from "../../ui/glossary.ts";
import { explains } from "../../ui/Term.tsx";
import { useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { Menu, type MenuItem } from "../../ui/Menu.tsx";
import { switched } from "./coordinates.ts";
import { replaceLayer } from "../../state/edits.ts";

interface Props {
  /** Of the position's number, as in `layers.0.at.r`. */
  path: string;
  name: string;
  symbol: string;
  term: TermId | undefined;
}

const COORDINATES = [
  { id: "r", title: "Radius r", description: "It stays at this r when the black hole changes." },
  { id: "x", title: "Tortoise coordinate x", description: "It stays at this x when the black hole changes." },
];

function anchor(path: string, wanted: string): void {
  const { scene, potential, edit, setFieldProblem } = useLab.getState();
  const [, index, key, coordinate] = path.split(".");
  const { chart } = potential.background;
  if (wanted === coordinate || !chart) return;
  const layer = scene.layers[Number(index)];
  const at = switched(Reflect.get(layer, key) as Position, chart);
  if (at) edit(replaceLayer(scene, Number(index), { ...layer, [key]: at }), path);
  else setFieldProblem({ field: path, reason: `This place is too near a horizon to be given as ${wanted}` });
}

/** A position's symbol, as the menu that gives the same place as r or as x. */
export const CoordinateChoice = memo(function CoordinateChoice({ path, name, symbol, term }: Props): ReactNode {
  const items = COORDINATES.map(({ id, title, description }): MenuItem => ({
    title: path.endsWith(id) ? `${title} ✓` : title,
    description,
    choose: (): void => anchor(path, id),
  }));
  return (
    <Menu items={items}>
      <button
        type="button"
        className="field-symbol field-coordinate"
        aria-label={`Give ${name} as r or x`}
        title={term ? undefined : "Give this position as r or x"}
        {...explains(term)}
      >
        <Maths>{symbol}</Maths>
      </button>
    </Menu>
  );
});
