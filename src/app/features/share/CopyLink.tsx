import { Popover } from "radix-ui";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { InputError } from "../../../scene/errors.ts";
import { isLocal } from "./snippet.ts";
import { useLab, type Lab } from "../../state/store.ts";
import { CopyByHand } from "../../ui/CopyByHand.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { copyText } from "../../ui/clipboard.ts";
import { presentLink } from "../../state/link/address.ts";

type Outcome = { kind: "copied"; link: string } | { kind: "blocked"; link: string } | { kind: "refused"; why: string };

const FEEDBACK_MS = 2500;
/** Time to read a caution too. */
const CAUTION_MS = 6000;
/** Chat tools cut links near this length. */
const SAFE_LENGTH = 2000;

async function copy(): Promise<Outcome> {
  let link: string;
  try {
    link = presentLink();
  } catch (error) {
    if (error instanceof InputError) return { kind: "refused", why: error.message };
    throw error;
  }
  return { kind: await copyText(link), link };
}

/** What may keep the link from opening for others. */
function cautionFor(link: string): string {
  return [
    isLocal(link) && `It opens only on this computer (${new URL(link).hostname}).`,
    link.length > SAFE_LENGTH && "It is long: chat tools may cut it.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function CopyLink(): ReactNode {
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  const [outcome, setOutcome] = useState<Outcome>();
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => setOutcome(undefined);
  const caution = outcome && "link" in outcome ? cautionFor(outcome.link) : "";

  useEffect(() => {
    if (outcome?.kind !== "copied") return undefined;
    const timer = setTimeout((): void => setOutcome(undefined), caution ? CAUTION_MS : FEEDBACK_MS);
    return (): void => clearTimeout(timer);
  }, [outcome, caution]);

  return (
    <Popover.Root open={outcome?.kind === "refused"} onOpenChange={close}>
      <Popover.Anchor className="copy-link">
        <CopyByHand
          text={outcome?.kind === "blocked" ? outcome.link : undefined}
          label="Link to this scene"
          note={caution}
          opener={button}
          close={close}
        >
          <button
            ref={button}
            type="button"
            className="button primary"
            disabled={!hasScene}
            onClick={() => void copy().then(setOutcome)}
          >
            <Icon name={outcome?.kind === "copied" ? "check" : "link"} />
            <span className="wide-only">Copy link</span>
          </button>
        </CopyByHand>
        <output className="copy-feedback">
          {outcome?.kind === "copied" && (
            <>
              <span>Link copied</span> {caution && <small>{caution}</small>}
            </>
          )}
        </output>
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          className="popup copy-fallback"
          aria-label="Link"
          align="end"
          sideOffset={6}
          collisionPadding={8}
        >
          {outcome?.kind === "refused" && <p role="alert">{outcome.why}</p>}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
