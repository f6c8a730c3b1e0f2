/** Input that we refuse. Its message names the field and the cause, and is fit to show as it is. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  /** The field at fault, as in `layers.0.at.r`; empty when the input as a whole is. */
  readonly path: string;
  /** The message without the field, for showing beside that field. */
  readonly reason: string;
  /** In a formula, the index of the character at fault. */
  readonly position: number | undefined;

  constructor(path: string, reason: string, position?: number) {
    super(path === "" ? reason : `${path}: ${reason}`);
    this.path = path;
    this.reason = reason;
    this.position = position;
  }
}

/** A user's text, cut to a length that suits a message. */
export function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** A user's text in quotes, with control characters escaped so that a message stays one line. */
export function quoted(text: string): string {
  return JSON.stringify(shorten(text));
}
