import "./copy.css";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { FrequencyUnit } from "../../state/frequency.ts";
import { CopyByHand } from "../../ui/CopyByHand.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { type CopyOutcome, copyText } from "../../ui/clipboard.ts";
import { type Digits, FORMATS, type Format } from "../../state/digits/formats.ts";

const FEEDBACK_MS = 2000;

interface Props {
  value: Digits;
  unit: FrequencyUnit["id"];
  /** Whose value it is, for a screen reader. */
  label: string;
  disabled?: boolean;
}

export function CopyValue({ value, unit, label, disabled }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const [outcome, setOutcome] = useState<CopyOutcome>();
  const [refused, setRefused] = useState<string>();
  const trigger = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (outcome !== "copied") return undefined;
    const timer = setTimeout((): void => setOutcome(undefined), FEEDBACK_MS);
    return (): void => clearTimeout(timer);
  }, [outcome]);

  async function copy(text: string): Promise<void> {
    const result = await copyText(text);
    setOutcome(result);
    setRefused(result === "blocked" ? text : undefined);
    setOpen(false);
  }
  function choose(event: Event, format: Format): void {
    event.preventDefault();
    void copy(format.write(value, unit));
  }

  return (
    <DropdownMenu.Root modal={false} open={open && !disabled} onOpenChange={setOpen}>
      <CopyByHand text={refused} label="Value to copy" opener={trigger} close={() => setRefused(undefined)}>
        <DropdownMenu.Trigger
          ref={trigger}
          className="button copy-value"
          aria-label={label}
          disabled={disabled || value.re === "?" || value.im === "?"}
        >
          <span aria-live="polite">{outcome === "copied" ? "Copied" : "Copy"}</span>
          <Icon name={outcome === "copied" ? "check" : "down"} />
        </DropdownMenu.Trigger>
      </CopyByHand>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu copy-menu"
          align="end"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => refused !== undefined && event.preventDefault()}
        >
          {open &&
            value.re !== "?" &&
            value.im !== "?" &&
            FORMATS.map((format: Format) => (
              <DropdownMenu.Item
                key={format.name}
                className="menu-item"
                textValue={format.name}
                onSelect={(event: Event) => choose(event, format)}
              >
                <strong>{format.name}</strong>
                <code>{format.write(value, unit)}</code>
              </DropdownMenu.Item>
            ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
