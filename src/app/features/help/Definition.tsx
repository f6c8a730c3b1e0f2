import type { ReactNode } from "react";
import { Maths } from "../../ui/Maths.tsx";
import type { Entry } from "../../ui/glossary.ts";

export function Name({ entry: { name, symbol } }: { entry: Entry }): ReactNode {
  return (
    <strong>
      {name} {symbol && <Maths>{symbol}</Maths>}
    </strong>
  );
}

export function Meaning({ entry }: { entry: Entry }): ReactNode {
  return entry.meaning.split("$").map((part: string, k: number) => (k % 2 ? <Maths key={k}>{part}</Maths> : part));
}
