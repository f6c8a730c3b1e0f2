import { type ReactNode, useEffect, useRef } from "react";
import { type Lab, useLab } from "../store/store.ts";

/** Why this field's last entry was refused, if it was. */
export function useFieldProblem(field: string): string | undefined {
  return useLab(({ fieldProblem }: Lab) => (fieldProblem?.field === field ? fieldProblem.reason : undefined));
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
