import type { ReactNode } from "react";
import { closeDialog } from "../shell/dialogs.ts";
import { Modal } from "../ui/Modal.tsx";

export function SavedDialog(): ReactNode {
  return (
    <Modal title="Saved" close={closeDialog}>
      {null}
    </Modal>
  );
}
