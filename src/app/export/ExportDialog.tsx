import type { ReactNode } from "react";
import { closeDialog } from "../shell/dialogs.ts";
import { Modal } from "../ui/Modal.tsx";

export function ExportDialog(): ReactNode {
  return (
    <Modal title="Export" close={closeDialog}>
      {null}
    </Modal>
  );
}
