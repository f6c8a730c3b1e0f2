import { type ReactNode, useState } from "react";
import type { Writers } from "../../../report/facts.ts";
import type { Sheet } from "../../../report/table/cells.ts";
import { openDialog } from "../../state/dialogs.ts";
import { presentOrigin } from "../../state/link/origin.ts";
import { Button } from "../../ui/Button.tsx";
import { copyText } from "../../ui/clipboard.ts";
import { download, fileName } from "../../ui/download.ts";
import { writersOf } from "./sheet.ts";

const FILES: Record<keyof Writers, [extension: string, type: string]> = {
  csv: ["csv", "text/csv"],
  json: ["json", "application/json"],
  latex: ["tex", "application/x-tex"],
};

/** Without a `sheet`, nothing is ready to leave. */
export function Actions({ sheet, hasPlots }: { sheet: Sheet | undefined; hasPlots: boolean }): ReactNode {
  const [copy, setCopy] = useState<{ sheet: Sheet; blocked: boolean }>();
  const outcome = copy?.sheet === sheet ? copy : undefined;
  function save(format: keyof Writers): void {
    const [origin, [extension, type]] = [presentOrigin(), FILES[format]];
    if (sheet) download(fileName(origin, "table", extension), new Blob([writersOf(sheet, origin)[format]()], { type }));
  }
  async function copyLatex(): Promise<void> {
    if (sheet) setCopy({ sheet, blocked: (await copyText(writersOf(sheet, presentOrigin()).latex())) === "blocked" });
  }
  return (
    <div className="table-actions" role="group" aria-label="Export the table">
      {outcome?.blocked && (
        <p className="danger" role="alert">
          The browser blocked the clipboard. Download the file instead.
        </p>
      )}
      <Button disabled={!sheet || !hasPlots} onClick={() => openDialog("export")}>
        Figure…
      </Button>
      <Button disabled={!sheet} aria-label="Download CSV" onClick={() => save("csv")}>
        CSV
      </Button>
      <Button disabled={!sheet} aria-label="Download JSON" onClick={() => save("json")}>
        JSON
      </Button>
      <Button className="table-wide" disabled={!sheet} aria-live="polite" onClick={() => void copyLatex()}>
        {outcome && !outcome.blocked ? "Copied" : "Copy LaTeX"}
      </Button>
      <Button className="primary table-wide" disabled={!sheet} onClick={() => save("latex")}>
        Download LaTeX
      </Button>
    </div>
  );
}
