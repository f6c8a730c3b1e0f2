import "./article.css";
import type { ReactNode } from "react";
import { Maths } from "../../ui/Maths.tsx";
import { ComparisonTable } from "./ComparisonTable.tsx";
import { BarrierFigure, CutsFigure } from "./Figures.tsx";
import { GridTable } from "./GridTable.tsx";
import { BARRIER, INNER_CUT, OUTER_CUT, PAPER_POINTS } from "./printed.ts";
import { Progress } from "./Progress.tsx";
import { usePlace } from "./usePlace.ts";

function Opening(): ReactNode {
  return (
    <>
      <h2>The paper, recomputed</h2>
      <p className="paper-citation">
        Shui-Fa Shen, Wei-Liang Qian, Kai Lin, Cheng-Gang Shao and Yu Pan,{" "}
        <cite>Matrix method for perturbed black hole metric with discontinuity</cite>,{" "}
        <a href="https://arxiv.org/abs/2203.14320" target="_blank" rel="noreferrer">
          arXiv:2203.14320
        </a>
        .
      </p>
      <p>
        A disturbed black hole rings at complex frequencies <Maths>ω</Maths>, its quasinormal modes: the real part is
        the pitch, and the imaginary part says how fast the note fades. The paper shows how to find them when the
        potential <Maths>V</Maths> has a jump. Sample the wave on a grid, so that the wave equation becomes a matrix;
        replace the row at the jump by the condition that joins the two sides; and look for the <Maths>ω</Maths> at
        which the determinant vanishes. QNM Lab is built on that idea.
      </p>
      <p>
        Below, your browser works through the paper’s examples afresh. The column “Printed” is quoted from the paper;
        every other result is computed as you read. Digits on which two values agree, to one unit in the last, are{" "}
        <mark>bold and underlined</mark>. Follow the link in a row to open that mode as a scene.
      </p>
    </>
  );
}

export function Article(): ReactNode {
  const article = usePlace();
  return (
    <>
      <Progress />
      <article className="paper-article" ref={article}>
        <Opening />

        <h3>1. A square barrier</h3>
        <p>
          The first test is a barrier of unit height and width, whose modes are also the roots of a formula. The matrix
          method (MM) uses {PAPER_POINTS} evenly spaced points. We build that matrix as the paper writes it and solve it
          in extended precision, so our MM values are the roots of a finite matrix too, and drift from the true modes as
          the overtone number <Maths>n</Maths> grows. Once they drift, they also part from the printed MM values.
        </p>
        <p>
          The formula as printed has a further root at <Maths>ω = 1</Maths>, which the authors rightly discard; our form
          of it has none.
        </p>
        <BarrierFigure />
        <ComparisonTable table={BARRIER}>
          The square barrier, by the matrix method (MM) and by root finding on the closed form (RF).
        </ComparisonTable>

        <h3>2. A black hole without its tail</h3>
        <p>
          The other examples cut the Regge-Wheeler potential of a Schwarzschild black hole, with{" "}
          <Maths>l = s = 2</Maths> and the horizon at <Maths>r_h = 1</Maths>. An outer cut sets it to zero beyond the
          radius <Maths>r_c</Maths>. The paper checks these modes with a Taylor series about the horizon (RT). Ours is
          stepped from point to point, and lengthened until the digits shown no longer change.
        </p>
        <CutsFigure />
        <ComparisonTable table={OUTER_CUT}>
          The outer cut, by the matrix method (MM) and by the recurrence Taylor scheme (RT).
        </ComparisonTable>

        <h3>3. Only the tail</h3>
        <p>
          An inner cut keeps the potential outside <Maths>r_c</Maths> alone, and the check is a modified continued
          fraction (MCF). The first overtone lies close to the imaginary axis, which is hard on both methods: the matrix
          gives only its first digits, and the fraction needs thousands of terms. Taken that deep, the paper’s own
          recurrence converges.
        </p>
        <ComparisonTable table={INNER_CUT}>
          The inner cut, by the matrix method (MM) and by the modified continued fraction (MCF).
        </ComparisonTable>

        <h3>4. Finer grids</h3>
        <p>
          Last, the paper returns to the outer cut at <Maths>r_c = 2</Maths> and adds points. The digits settle quickly,
          provided that the arithmetic carries far more of them than usual: an even grid magnifies rounding with every
          point.
        </p>
        <GridTable>The first two modes of the outer cut, by the matrix method on six uniform grids.</GridTable>
      </article>
    </>
  );
}
