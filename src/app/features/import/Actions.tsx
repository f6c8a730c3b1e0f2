/** The foot of the import dialog. */
import type { ReactNode } from "react";
import type { InputError } from "../../../scene/errors.ts";
import { closeImport } from "../../state/import.ts";
import { Button } from "../../ui/Button.tsx";

export function Refusal({ error }: { error: InputError | undefined }): ReactNode {
  if (!error) return null;
  const text = ["columns", "decimal", "link"].includes(error.path) ? error.reason : error.message;
  // A field's path keeps its spelling; a sentence gets a capital.
  const isSentence = /^[a-z]{2,} /.test(text);
  return (
    <p role="alert" className="callout refusal">
      {isSentence ? text[0].toUpperCase() + text.slice(1) : text}.
    </p>
  );
}

/** Without `act`, the main button is disabled. */
export function Actions({ label, act }: { label: string; act: (() => void) | undefined }): ReactNode {
  return (
    <div className="import-actions">
      <Button onClick={closeImport}>Cancel</Button>
      <Button className="primary" disabled={!act} onClick={act}>
        {label}
      </Button>
    </div>
  );
}
