/** How the modes of the present scene come out of a matrix. */
import type { ReactNode } from "react";
import type { Mode } from "../../../spectrum/types.ts";
import { type Lab, type Result, useLab } from "../../state/store.ts";
import { Maths } from "../../ui/Maths.tsx";
import { ConvergenceFigure } from "./ConvergenceFigure.tsx";
import { Matrix } from "./Matrix.tsx";
import { MOST_BLOCKS } from "./pattern.ts";
import type { Picture } from "./usePicture.ts";

function PapersSteps({ blocks, points }: Pick<Picture, "blocks" | "points">): ReactNode {
  const extended = useLab((lab: Lab) => lab.view.extended);
  return (
    <ol className="method-text">
      <li>
        The wave is kept only at the <strong>grid points</strong>, the dots on the potential
        {points.every(Number.isFinite) ? (
          "."
        ) : (
          <>
            . They are spaced in <Maths>1/r</Maths>, to reach {points[0] === -Infinity ? "the horizon" : "infinity"}.
          </>
        )}
      </li>
      <li>
        Each gives one row of a <strong>matrix</strong>.{" "}
        {blocks > 1 ? `Junction rows tie the ${blocks} smooth blocks together, and boundary` : "Boundary"} rows let
        waves only leave. The modes are the <Maths>ω</Maths> with det <Maths>M = 0</Maths>.
      </li>
      <li>
        Where the wave is smooth, the <strong>error</strong> falls exponentially with more points.{" "}
        {extended
          ? "Extended precision takes away the rounding that spoils a fine uniform grid."
          : "But a fine uniform grid magnifies rounding; Chebyshev points, crowded at the ends, far less."}
      </li>
    </ol>
  );
}

function SolversSteps({ blocks, left, right }: { blocks: number; left: string; right: string }): ReactNode {
  return (
    <ol className="method-text">
      <li>
        {blocks === 0 ? (
          <>Here the app’s solver needs no blocks: the two ends meet at the dotted line on the potential.</>
        ) : (
          <>
            The app’s solver cuts this scene into <strong>{blocks === 1 ? "one block" : `${blocks} blocks`}</strong>,
            between the dotted lines on the potential. Chebyshev points inside each reduce it to a 2×2 map of Ψ and Ψ′.
          </>
        )}
      </li>
      <li>
        {blocks > 0 && "Junction rows chain these maps. "}The boundary rows hold{" "}
        {left === right ? `${left}, on each side` : `${left} on the left and, on the right, ${right}`}.
      </li>
      <li>
        The modes are the <Maths>ω</Maths> with det <Maths>M = 0</Maths>. Each is found again with other blocks, and the
        difference enters its error bound.
      </li>
    </ol>
  );
}

export function Lesson({
  picture,
  result,
  mode,
}: {
  picture: Picture;
  result: Result | undefined;
  mode: Mode | undefined;
}): ReactNode {
  const { blocks, pattern } = picture;
  const current = result?.scene === picture.scene;
  const isOwn = picture.kind !== "literal";
  const size = isOwn ? 2 * blocks + 2 : pattern.size;
  return (
    <div className="method-lesson" data-stale={!current} data-own={isOwn}>
      {isOwn ? (
        <SolversSteps blocks={blocks} {...picture.ends} />
      ) : (
        <PapersSteps blocks={blocks} points={picture.points} />
      )}
      <figure className="method-figure">
        <figcaption>
          <strong>{isOwn ? "The app’s matrix" : "The paper’s matrix"}</strong>
          <span>
            {size} × {size}
            {size > pattern.size && `, drawn for ${MOST_BLOCKS} blocks`}
          </span>
        </figcaption>
        <Matrix pattern={pattern} />
      </figure>
      {isOwn ? (
        <div className="method-why">
          <strong>
            {picture.kind === "too-large"
              ? "The paper’s matrix is too large here."
              : "The paper’s literal matrix does not cover this scene."}
          </strong>
          <p>{picture.why}</p>
          {picture.kind === "inapplicable" && (
            <p>To see its grids and how they converge, choose the preset Outer cut, Inner cut or Square barrier.</p>
          )}
        </div>
      ) : current && !mode ? (
        <p className="method-why">There is no mode in this window whose error could be shown.</p>
      ) : (
        <ConvergenceFigure scene={current ? picture.scene : undefined} mode={current ? mode : undefined} />
      )}
    </div>
  );
}
