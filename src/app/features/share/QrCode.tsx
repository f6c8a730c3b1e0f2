import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Icon } from "../../ui/Icon.tsx";
import { useBackCloses } from "../../ui/back.ts";
import type { Qr } from "./qr.ts";

export function QrCode({ qr: { size, path } }: { qr: Qr }): ReactNode {
  return (
    <svg className="qr" role="img" aria-label="QR code of the link" viewBox={`0 0 ${size} ${size}`}>
      <path d={path} />
    </svg>
  );
}

/** A button that shows the code as large as the screen. */
export function LargeQrCode({ qr }: { qr: Qr }): ReactNode {
  const [open, setOpen] = useState(false);
  useBackCloses(open, () => setOpen(false));
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger className="button">
        <span>Show it large</span>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content className="qr-large" aria-describedby={undefined}>
          <Dialog.Title>Scan to open this scene</Dialog.Title>
          <QrCode qr={qr} />
          <Dialog.Close className="button">
            <Icon name="back" />
            <span>Back</span>
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
