/** A preset's potential in outline. */
import { type ReactNode, memo } from "react";
import { buildPotential } from "../../../potential/build.ts";
import type { Potential, Shell } from "../../../potential/types.ts";
import { realShells } from "./arrow.ts";
import { heightToShow } from "./heights.ts";
import type { Layer, Scene } from "../../../scene/types.ts";

const [WIDTH, HEIGHT, MARGIN] = [96, 60, 7];
const SAMPLES = 120;

type Sample = [x: number, V: number];

function outline(
  { junctions, wall, range }: Potential,
  value: (x: number) => number,
  from: number,
  to: number,
): Sample[] {
  const nudge = 1e-9 * (to - from);
  const even = Array.from({ length: SAMPLES + 1 }, (_: unknown, k: number) => from + ((to - from) * k) / SAMPLES);
  return [...even, ...junctions.flatMap((x: number): number[] => [x - nudge, x + nudge])]
    .filter((x: number): boolean => x >= (wall?.x ?? range[0] + nudge) && x < range[1] - nudge)
    .toSorted((a: number, b: number): number => a - b)
    .map((x: number): Sample => [x, value(x)]);
}

export default memo(function Thumbnail({ scene }: { scene: Scene }): ReactNode {
  const potential = buildPotential(scene);
  const { extent, background, wall } = potential;
  const room = (background.terms.length > 0 ? 0.1 : 0.5) * (extent[1] - extent[0]);
  const [from, to] = room > 0 ? [extent[0] - room, extent[1] + room] : [0, 1];
  const [whole, bare] = [potential, background].map(({ value }: Pick<Potential, "value">) =>
    outline(potential, value, from, to),
  );
  const height = heightToShow(potential);
  const heights = [...whole, ...bare].map(([x, V]: Sample): number => height(x, V));
  const [low, high] = [Math.min(0, ...heights), Math.max(0, ...heights)];
  const px = (x: number): string => ((WIDTH * (x - from)) / (to - from)).toFixed(1);
  const py = (V: number): string =>
    Math.max(-HEIGHT, HEIGHT - MARGIN - ((HEIGHT - 2 * MARGIN) * (V - low)) / (high - low || 1)).toFixed(1);
  const line = (samples: Sample[]): string => samples.map(([x, V]: Sample): string => `${px(x)},${py(V)}`).join(" ");
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`}>
      <polygon
        className="thumbnail-area"
        points={line([[whole[0][0], 0], ...whole, [whole[whole.length - 1][0], 0]])}
      />
      {background.terms.length > 0 && <polyline className="thumbnail-bare" points={line(bare)} />}
      <path className="thumbnail-axis" d={`M0 ${py(0)}H${WIDTH}`} />
      <polyline points={line(whole)} />
      <g className="thumbnail-marks">
        {wall && <path d={`M${px(wall.x)} ${MARGIN}V${HEIGHT - MARGIN}`} strokeWidth={3} />}
        {realShells(potential).map(({ x }: Shell) => (
          <path key={x} d={`M${px(x)} ${py(0)}V${HEIGHT / 3}m-3 5 3-5 3 5`} />
        ))}
        {/* A bump may be far too low to see. */}
        {scene.layers.map((layer: Layer, index: number) => {
          if (layer.kind !== "bump") return null;
          const x = potential.locate(layer.at);
          return <circle key={index} cx={px(x)} cy={py(potential.value(x))} r={4} />;
        })}
      </g>
    </svg>
  );
});
