import type { ReactNode } from "react";
import type { Heading } from "../../../report/table/cells.ts";
import { Maths } from "../../ui/Maths.tsx";

/** A varied number's symbol. A longer name is a user's word, and stays upright. */
export function Name({ heading: { name, subscript, unit } }: { heading: Heading }): ReactNode {
  return (
    <span className="maths">
      {name.length === 1 ? <var>{name}</var> : name}
      {subscript && <sub>{subscript}</sub>}
      {unit && <Maths>{unit}</Maths>}
    </span>
  );
}
