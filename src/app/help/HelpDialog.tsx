import type { ReactNode } from "react";
import { closeDialog } from "../shell/dialogs.ts";
import { Modal } from "../ui/Modal.tsx";

export function HelpDialog(): ReactNode {
  return (
    <Modal title="Help" close={closeDialog}>
      {null}
    </Modal>
  );
}
