import { type ComponentType, type ReactNode, Suspense, lazy } from "react";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";
import { type DialogName, closeDialog, isTableOpen, useDialog } from "../state/dialogs.ts";
import { useLab } from "../state/store.ts";

const DIALOGS: Record<DialogName, ComponentType> = {
  export: lazy(async () => ({ default: (await import("../features/export/ExportDialog.tsx")).ExportDialog })),
  share: lazy(async () => ({ default: (await import("../features/share/ShareDialog.tsx")).ShareDialog })),
  saved: lazy(async () => ({ default: (await import("../features/saved/SavedDialog.tsx")).SavedDialog })),
  help: lazy(async () => ({ default: (await import("../features/help/HelpDialog.tsx")).HelpDialog })),
};

const TableDialog = lazy(async () => ({ default: (await import("../features/table/TableDialog.tsx")).TableDialog }));

/** Export may open over it, for its plots. */
export function OpenTable(): ReactNode {
  if (!useLab(isTableOpen)) return null;
  return (
    <ErrorBoundary name="The table" dismiss={() => useLab.getState().setView({ table: undefined })}>
      <Suspense>
        <TableDialog />
      </Suspense>
    </ErrorBoundary>
  );
}

export function OpenDialog(): ReactNode {
  const name = useDialog();
  if (name === undefined) return null;
  const Shown = DIALOGS[name];
  return (
    <ErrorBoundary key={name} name="The dialog" dismiss={closeDialog}>
      <Suspense>
        <Shown />
      </Suspense>
    </ErrorBoundary>
  );
}
