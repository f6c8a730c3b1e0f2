import { type ChangeEvent, type FocusEvent, type ReactNode, type SubmitEvent, useId, useState } from "react";
import { refusalOf } from "./refusal.ts";
import { Button } from "../../ui/Button.tsx";

interface Props {
  label: string;
  initial: string;
  /** What the button says, and what is said under it, for the name as typed so far. */
  wording: (name: string) => { verb: string; note?: string | undefined };
  /** May throw `InputError` or `StorageError`. */
  submit: (name: string) => void;
  cancel?: () => void;
}

const LONGEST_NAME = 120;

export function NameForm({ label, initial, wording, submit, cancel }: Props): ReactNode {
  const [name, setName] = useState(initial);
  const [refusal, setRefusal] = useState<string>();
  const id = useId();
  const { verb, note } = wording(name);

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    setRefusal(refusalOf((): void => submit(name)));
  }

  function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
    setName(target.value);
    setRefusal(undefined);
  }

  return (
    <form className="saved-form" onSubmit={onSubmit}>
      <input
        className="input"
        aria-label={label}
        aria-describedby={id}
        placeholder={label}
        maxLength={LONGEST_NAME}
        autoComplete="off"
        autoFocus={cancel !== undefined}
        value={name}
        onChange={onChange}
        onFocus={(event: FocusEvent<HTMLInputElement>) => event.target.select()}
      />
      <Button type="submit" className="primary">
        {verb}
      </Button>
      {cancel && <Button onClick={cancel}>Cancel</Button>}
      <div id={id} className="saved-form-note aside">
        {refusal !== undefined && <p role="alert">{refusal}</p>}
        <output>{refusal === undefined && note}</output>
      </div>
    </form>
  );
}
