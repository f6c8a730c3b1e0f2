import type { ReactNode } from "react";
import { closeDialog } from "../shell/dialogs.ts";
import { Modal } from "../ui/Modal.tsx";

export function ShareDialog(): ReactNode {
  return (
    <Modal title="Share" close={closeDialog}>
      {null}
    </Modal>
  );
}
