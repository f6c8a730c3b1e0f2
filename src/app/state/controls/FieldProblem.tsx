import { type ReactNode, useEffect, useRef } from "react";
import { powerAt } from "../../../scene/handles.ts";
import { lengthsIn, unitOf } from "../units.ts";
import { type Lab, useLab } from "../store.ts";

/** Why this field's last entry was refused, if it was. */
export function useFieldProblem(field: string): string | undefined {
  return useLab((lab: Lab): string | undefined => {
    if (lab.fieldProblem?.field !== field) return undefined;
    const { reason } = lab.fieldProblem;
    return powerAt(lab.scene, field) === 0 ? reason : lengthsIn(reason, unitOf(lab));
  });
}

export function problemId(field: string): string {
  return `problem-${field}`;
}

export function FieldProblem({ field }: { field: string }): ReactNode {
  const reason = useFieldProblem(field);
  const element = useRef<HTMLParagraphElement>(null);
  useEffect((): void => {
    element.current?.scrollIntoView({ block: "nearest" });
  }, [reason]);
  if (reason === undefined) return null;
  return (
    <p ref={element} id={problemId(field)} className="field-problem" role="alert">
      {reason}
    </p>
  );
}
