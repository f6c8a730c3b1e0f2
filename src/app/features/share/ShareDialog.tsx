import "./share.css";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { InputError } from "../../../scene/errors.ts";
import { useSceneName } from "../../state/name.ts";
import { presentLink } from "../../state/link/address.ts";
import { closeDialog } from "../../state/dialogs.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { Modal } from "../../ui/Modal.tsx";
import { type CopyOutcome, copyText, selectedWhole } from "../../ui/clipboard.ts";
import { Button } from "../../ui/Button.tsx";
import { LargeQrCode, QrCode } from "./QrCode.tsx";
import { QR_CAPACITY, qrOf } from "./qr.ts";
import { frameSnippet, isLocal } from "./snippet.ts";

/** In modules: a finer code has under 3 pixels to a module in the dialog. */
const DENSE = 75;

function ForPhones({ link }: { link: string }): ReactNode {
  const qr = useMemo(() => qrOf(link), [link]);
  return (
    <section className="share-phones">
      {qr && <QrCode qr={qr} />}
      <div className="share-part">
        <h3>On a phone</h3>
        {qr ? (
          <>
            <p>Point a camera at the code to open this scene as it is now.</p>
            <p className="share-link aside">{link}</p>
            {qr.size > DENSE && <p>The link is long, so the code is fine: show it large, and scan from close by.</p>}
            <LargeQrCode qr={qr} />
          </>
        ) : (
          <p className="caution" role="alert">
            This scene’s link is too long for a QR code: {link.length.toLocaleString("en")} characters, where{" "}
            {QR_CAPACITY.toLocaleString("en")} fit. Send the link itself, or export the scene as a file.
          </p>
        )}
      </div>
    </section>
  );
}

function ForPages({ link }: { link: string }): ReactNode {
  const snippet = frameSnippet(link, useSceneName().name);
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<CopyOutcome>();
  async function copy(): Promise<void> {
    const result = await copyText(snippet);
    setOutcome(result);
    if (result === "blocked") field.current?.focus();
  }
  return (
    <section className="share-part">
      <h3>In a web page</h3>
      <p>
        Paste this into a page’s HTML. It shows the two plots and any open lesson, live, with a link to the full lab.
      </p>
      <textarea ref={field} className="input" aria-label="HTML to embed" readOnly value={snippet} {...selectedWhole} />
      <div className="share-actions">
        <Button className="primary" onClick={() => void copy()}>
          Copy HTML
        </Button>
        <a href={link} target="_blank" rel="noopener">
          Preview
        </a>
        <output>{outcome === "copied" && "Copied"}</output>
      </div>
      {outcome === "blocked" && (
        <p className="caution" role="alert">
          The browser blocked the clipboard. The HTML is selected: copy it by hand.
        </p>
      )}
    </section>
  );
}

/** Neither link has the projector's flag: they are for other screens. */
function linksOf({ hasScene }: Lab): { plain: string; embedded: string } | { refusal: string } {
  if (!hasScene) return { refusal: "There is no scene to share yet." };
  try {
    return { plain: presentLink({}), embedded: presentLink({ embed: true }) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}

export function ShareDialog(): ReactNode {
  // Once: a code that changed with a playing sweep could not be scanned.
  const [links] = useState(() => linksOf(useLab.getState()));
  return (
    <Modal title="Share" className="share" close={closeDialog}>
      {"refusal" in links ? (
        <p className="caution" role="alert">
          {links.refusal}
        </p>
      ) : (
        <>
          {isLocal(links.plain) && (
            <p className="caution" role="note">
              This address ({location.hostname}) leads only to this computer: no phone can reach it, nor a reader of
              your page. Open the lab from a web host, or by this computer’s network address, and share from there.
            </p>
          )}
          <ForPhones link={links.plain} />
          <ForPages link={links.embedded} />
        </>
      )}
    </Modal>
  );
}
