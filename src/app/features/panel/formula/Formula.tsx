import { type ReactNode, Suspense, lazy } from "react";
import type { Expression } from "../../../../math/formula/expression.ts";
import { toLatex } from "../../../../math/formula/latex.ts";
import { ErrorBoundary } from "../../../ui/ErrorBoundary.tsx";

const Typeset = lazy(() => import("./Typeset.tsx"));

/** Typeset once the typesetter has loaded. */
export function Latex({ children }: { children: string }): ReactNode {
  return (
    <ErrorBoundary name="Typesetting">
      <Suspense>
        <Typeset latex={children} />
      </Suspense>
    </ErrorBoundary>
  );
}

export function Formula({ expression }: { expression: Expression }): ReactNode {
  return <Latex>{toLatex(expression)}</Latex>;
}
