import { Popover } from "radix-ui";
import { type FocusEvent, type ReactNode, useEffect, useState } from "react";
import { InputError } from "../../scene/errors.ts";
import { useLab, type Lab } from "../store/store.ts";
import { Icon } from "../ui/Icon.tsx";
import { copyText } from "../ui/clipboard.ts";
import { presentLink } from "./address.ts";

type Outcome = { kind: "copied"; link: string } | { kind: "blocked"; link: string } | { kind: "refused"; why: string };

const FEEDBACK_MS = 2500;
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

export function CopyLink(): ReactNode {
  const hasScene = useLab((lab: Lab) => lab.hasScene);
  const [outcome, setOutcome] = useState<Outcome>();
  const close = (): void => setOutcome(undefined);

  useEffect(() => {
    if (outcome?.kind !== "copied") return undefined;
    const timer = setTimeout((): void => setOutcome(undefined), FEEDBACK_MS);
    return (): void => clearTimeout(timer);
  }, [outcome]);

  return (
    <Popover.Root open={outcome !== undefined && outcome.kind !== "copied"} onOpenChange={close}>
      <Popover.Anchor className="copy-link">
        <button
          type="button"
          className="button primary"
          disabled={!hasScene}
          onClick={() => void copy().then(setOutcome)}
        >
          <Icon name={outcome?.kind === "copied" ? "check" : "link"} />
          <span className="wide-only">Copy link</span>
        </button>
        <output className="copy-feedback">
          {outcome?.kind === "copied" &&
            (outcome.link.length > SAFE_LENGTH ? "Link copied. It is long: chat tools may cut it." : "Link copied")}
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
          {outcome?.kind === "blocked" && (
            <>
              <p>The browser blocked the clipboard. Copy the link from here.</p>
              <input
                className="input"
                aria-label="Link to this scene"
                readOnly
                value={outcome.link}
                onFocus={(event: FocusEvent<HTMLInputElement>) => event.target.select()}
              />
            </>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
