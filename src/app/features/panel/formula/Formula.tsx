import { type ReactNode, Suspense, lazy } from "react";
import type { Expression } from "../../../../math/formula/expression.ts";
import { toLatex } from "../../../../math/formula/latex.ts";
import { ErrorBoundary } from "../../../ui/ErrorBoundary.tsx";

const Typeset = lazy(() => import("./Typeset.tsx"));

/** An expression, typeset once the typesetter has loaded. */
export function Formula({ expression }: { expression: Expression }): ReactNode {
  return (
    <ErrorBoundary name="Typesetting">
      <Suspense>
        <Typeset latex={toLatex(expression)} />
      </Suspense>
    </ErrorBoundary>
  );
}
