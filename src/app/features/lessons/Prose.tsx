import type { ReactNode } from "react";
import { Maths } from "../../ui/Maths.tsx";

/** Text in which `$…$` is mathematics. */
export function Prose({ children }: { children: string }): ReactNode {
  return children
    .split("$")
    .map((part: string, index: number): ReactNode => (index % 2 ? <Maths key={index}>{part}</Maths> : part));
}
