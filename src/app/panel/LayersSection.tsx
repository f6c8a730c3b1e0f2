import { type ReactNode, memo, useRef, useState } from "react";
import type { Background } from "../../potential/types.ts";
import { LAYER_KINDS, type LayerKind } from "../../scene/fields.ts";
import { grouped } from "../../scene/limits.ts";
import type { Layer } from "../../scene/types.ts";
import { type Lab, useLab } from "../store/store.ts";
import { Icon } from "../ui/Icon.tsx";
import { Menu, type MenuItem } from "../ui/Menu.tsx";
import { addLayer, removeLayer } from "./edits.ts";
import { FieldProblem } from "./FieldProblem.tsx";
import { Fields } from "./Fields.tsx";
import { useBackground } from "./useBackground.ts";

/** A scene may have thousands of layers; their cards are made this many at a time. */
const PAGE = 40;

interface CardProps {
  layer: Layer;
  index: number;
  suffix: string;
  background: Background;
}

const LayerCard = memo(function LayerCard({ layer, index, suffix, background }: CardProps): ReactNode {
  const selected = useLab((lab: Lab) => lab.selectedLayer === index);
  const setSelectedLayer = useLab((lab: Lab) => lab.setSelectedLayer);
  const card = useRef<HTMLLIElement>(null);
  const { label, effect, fields, needsBackground } = LAYER_KINDS[layer.kind];

  function remove(): void {
    // The pressed button is about to go, and the keyboard's place with it.
    card.current?.closest("section")?.querySelector<HTMLElement>(".add-layer")?.focus({ preventScroll: true });
    const { scene, edit } = useLab.getState();
    if (edit(removeLayer(scene, index))) setSelectedLayer(undefined);
  }

  return (
    <li ref={card} className="layer" data-selected={selected} onFocus={() => setSelectedLayer(index)}>
      <div className="layer-heading">
        <h4 title={effect}>{label}</h4>
        <button
          type="button"
          className="button quiet"
          aria-label={`Remove ${label.toLowerCase()}${suffix}`}
          title="Remove"
          onClick={remove}
        >
          <Icon name="close" />
        </button>
      </div>
      <Fields fields={fields} owner={layer} layer={index} suffix={suffix} background={background} />
      {layer.hidden && <p className="panel-hint">Hidden: it has no effect.</p>}
      {needsBackground && background.terms.length === 0 && (
        <p className="panel-hint">No effect on a flat background.</p>
      )}
    </li>
  );
});

function add(kind: Layer["kind"]): void {
  const { scene, potential, edit, setSelectedLayer } = useLab.getState();
  if (edit(addLayer(scene, kind, potential.background), "layers")) setSelectedLayer(scene.layers.length);
}

function offers(background: Background): MenuItem[] {
  return Object.entries(LAYER_KINDS)
    .filter(([, kind]: [string, LayerKind]) => kind.create && !(kind.needsBackground && background.terms.length === 0))
    .map(([kind, { label, effect }]: [string, LayerKind]): MenuItem => ({
      title: label,
      description: effect,
      choose: (): void => add(kind as Layer["kind"]),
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
    <Menu items={offers(background)}>
      <button type="button" className="button quiet add-layer">
        <Icon name="plus" />
        <span>Add layer</span>
      </button>
    </Menu>
  );
});

export function LayersSection(): ReactNode {
  const layers = useLab((lab: Lab) => lab.scene.layers);
  const background = useBackground();
  const [limit, setLimit] = useState(PAGE);
  const shown = layers.slice(0, limit);
  const suffixes = suffixesOf(shown);
  return (
    <section className="panel-section">
      <h3>Layers</h3>
      <ul className="layers">
        {shown.map((layer: Layer, index: number) => (
          <LayerCard key={index} layer={layer} index={index} suffix={suffixes[index]} background={background} />
        ))}
      </ul>
      {layers.length > limit && (
        <button type="button" className="button" onClick={() => setLimit(2 * limit)}>
          Show more ({grouped(layers.length - limit)} left)
        </button>
      )}
      <AddLayer background={background} />
      <FieldProblem field="layers" />
    </section>
  );
}
