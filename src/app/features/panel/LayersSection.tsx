import { type MouseEvent, type ReactNode, memo, useEffect, useRef, useState, type ComponentType } from "react";
import type { Background } from "../../../potential/types.ts";
import { LAYER_KINDS, fieldsOf, type LayerKind } from "../../../scene/layers.ts";
import { grouped } from "../../../scene/limits.ts";
import type { Layer, LayerOf, Scene } from "../../../scene/types.ts";
import { FormulaLayerEditor } from "./formula/FormulaLayerEditor.tsx";
import { WallEditor } from "./formula/WallEditor.tsx";
import { openLayerImport } from "../../state/import.ts";
import { POWER, type Unit, quantity, unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import type { IconName } from "../../ui/Icon.tsx";
import { Menu, type MenuItem } from "../../ui/Menu.tsx";
import { addLayer, addRipple, duplicateLayer, removeLayer, replaceLayer, withHidden } from "../../state/edits.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { Fields } from "./Fields.tsx";
import { Pager } from "../../ui/Pager.tsx";
import { Button, IconButton } from "../../ui/Button.tsx";
import { useBackground } from "./useBackground.ts";

/** A scene may have thousands of layers; this many cards exist at a time. */
const PAGE = 20;
/** With more layers than this, only the selected card is open. */
const FEW = 4;

/** The drawing tools bring the editor of a curve's points. */
export interface Editors {
  PointsEditor: ComponentType<{ curve: LayerOf<"curve">; index: number }>;
}

interface CardProps extends Editors {
  layer: Layer;
  index: number;
  suffix: string;
  foldable: boolean;
  background: Background;
}

/** Tells folded cards apart. */
function summaryOf(layer: Layer, unit: Unit): string {
  if (layer.kind === "curve") return `${grouped(layer.points.length)} points`;
  const at = "at" in layer ? layer.at : (layer.from ?? layer.to);
  if (!at) return "whole line";
  const [[coordinate, value]] = Object.entries(at);
  return `${coordinate} = ${quantity(Number(value), POWER.length, unit, 4)}`;
}

function CardBody({ layer, index, suffix, background, PointsEditor }: Omit<CardProps, "foldable">): ReactNode {
  const { needsBackground } = LAYER_KINDS[layer.kind];
  return (
    <>
      {layer.kind === "formula" && <FormulaLayerEditor layer={layer} index={index} />}
      <Fields fields={fieldsOf(layer)} owner={layer} layer={index} suffix={suffix} background={background} />
      {layer.kind === "wall" && <WallEditor wall={layer} index={index} scale={background.scale} />}
      {layer.kind === "curve" && <PointsEditor curve={layer} index={index} />}
      {layer.hidden && <p className="panel-hint">Hidden: it has no effect.</p>}
      {needsBackground && background.terms.length === 0 && (
        <p className="panel-hint">No effect on a flat background.</p>
      )}
    </>
  );
}

const LayerCard = memo(function LayerCard({ foldable, ...body }: CardProps): ReactNode {
  const { layer, index, suffix } = body;
  const selected = useLab((lab: Lab) => lab.selectedLayer === index);
  const setSelectedLayer = useLab((lab: Lab) => lab.setSelectedLayer);
  const unit = useLab(unitOf);
  const card = useRef<HTMLLIElement>(null);
  const { label, effect } = LAYER_KINDS[layer.kind];
  const open = selected || !foldable;
  const field = `layers.${index}`;

  useEffect((): void => {
    // Not under a pointer that is pressing something in this card.
    if (selected && !card.current?.matches(":focus-within")) card.current?.scrollIntoView({ block: "nearest" });
  }, [selected]);

  function remove(event: MouseEvent): void {
    // The pressed button is about to go, and the keyboard's place with it.
    event.currentTarget.closest("section")?.querySelector<HTMLElement>(".add-layer")?.focus({ preventScroll: true });
    const { scene, edit } = useLab.getState();
    if (edit(removeLayer(scene, index), field)) setSelectedLayer(undefined);
  }

  function duplicate(): void {
    const { scene, edit } = useLab.getState();
    if (edit(duplicateLayer(scene, index), field)) setSelectedLayer(index + 1);
  }

  function toggle(): void {
    const { scene, edit } = useLab.getState();
    edit(replaceLayer(scene, index, withHidden(layer, !layer.hidden)), field);
  }

  const action = (verb: string, act: (event: MouseEvent) => void, icon: IconName): ReactNode => (
    <IconButton icon={icon} label={`${verb} ${label.toLowerCase()}${suffix}`} title={verb} onClick={act} />
  );

  return (
    <li ref={card} className="layer" data-selected={selected} data-open={open} data-hidden={!!layer.hidden}>
      <div className="layer-heading">
        <h4 title={effect}>
          <button
            type="button"
            aria-expanded={foldable ? open : undefined}
            onClick={() => setSelectedLayer(selected ? undefined : index)}
          >
            {label} {!open && <span>{summaryOf(layer, unit)}</span>}
          </button>
        </h4>
        {action(layer.hidden ? "Show" : "Hide", toggle, layer.hidden ? "eyeShut" : "eye")}
        {action("Duplicate", duplicate, "copy")}
        {action("Remove", remove, "close")}
      </div>
      <FieldProblem field={field} />
      {open && (
        <div onFocus={() => setSelectedLayer(index)}>
          <CardBody {...body} />
        </div>
      )}
    </li>
  );
});

function add(extend: (scene: Scene, background: Background) => Scene): void {
  const { scene, potential, edit, setSelectedLayer, setTool } = useLab.getState();
  if (!edit(extend(scene, potential.background), "layers")) return;
  setSelectedLayer(scene.layers.length);
  // A drawing tool, as on a blank sheet, would hide the new layer's grips and points.
  setTool("move");
}

const RIPPLE: MenuItem = {
  title: "Ripple",
  description: "Adds a sine of amplitude A and wavenumber k.",
  choose: (): void => add(addRipple),
};

const TABLE: MenuItem = {
  title: "Table from a file…",
  description: "Adds a curve from columns of x and V.",
  choose: openLayerImport,
};

function offers(background: Background): MenuItem[] {
  return Object.entries(LAYER_KINDS)
    .filter(([, kind]: [string, LayerKind]) => !(kind.needsBackground && background.terms.length === 0))
    .map(([kind, { label, effect }]: [string, LayerKind]): MenuItem => ({
      title: label,
      description: effect,
      choose: (): void => add((scene, own) => addLayer(scene, kind as Layer["kind"], own)),
    }));
}

/** Numbers the layers whose fields would otherwise share a name, as `handlesOf` does. */
function suffixesOf(layers: Layer[]): string[] {
  const seen = new Map<string | undefined, number>();
  return layers.map((layer: Layer): string => {
    const name = LAYER_KINDS[layer.kind].fields.at(0)?.label;
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return count === 1 ? "" : ` ${count}`;
  });
}

const AddLayer = memo(function AddLayer({ background }: { background: Background }): ReactNode {
  return (
    <Menu items={[...offers(background), RIPPLE, TABLE]}>
      <Button icon="plus" className="quiet add-layer">
        Add layer
      </Button>
    </Menu>
  );
});

export function LayersSection(editors: Editors): ReactNode {
  const layers = useLab((lab: Lab) => lab.scene.layers);
  const selected = useLab((lab: Lab) => lab.selectedLayer);
  const background = useBackground();
  // The page turns to a newly selected layer, and is otherwise the reader's.
  const [place, setPlace] = useState({ selected, index: 0 });
  if (place.selected !== selected) setPlace({ selected, index: selected ?? place.index });
  const within = Math.max(0, Math.min(place.index, layers.length - 1));
  const first = within - (within % PAGE);
  const suffixes = suffixesOf(layers.slice(0, first + PAGE));
  return (
    <section className="panel-section">
      <h3>Layers</h3>
      <Pager
        first={first}
        size={PAGE}
        count={layers.length}
        things="layers"
        show={(index: number) => setPlace({ selected, index })}
      />
      <ul className="layers">
        {layers.slice(first, first + PAGE).map((layer: Layer, row: number) => (
          <LayerCard
            key={first + row}
            {...{ layer, background, ...editors }}
            index={first + row}
            suffix={suffixes[first + row]}
            foldable={layers.length > FEW}
          />
        ))}
      </ul>
      <AddLayer background={background} />
      <FieldProblem field="layers" />
    </section>
  );
}
