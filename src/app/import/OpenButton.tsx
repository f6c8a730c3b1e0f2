import type { ReactNode } from "react";
import { openImport } from "./open.ts";

export function OpenButton(): ReactNode {
  return (
    <button type="button" className="button quiet" title="Open a table or a scene file" onClick={openImport}>
      Open
    </button>
  );
}
