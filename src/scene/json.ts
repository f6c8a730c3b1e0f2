/** JSON, with the place of a syntax error. Engines word theirs differently, and some give no place. */
import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { InputError, quoted } from "./errors.ts";

const CAUSES: Record<string, string> = {
  PropertyNameExpected: "expected a field name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: "expected a closing }",
  CloseBracketExpected: "expected a closing ]",
  EndOfFileExpected: "expected nothing more",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a closing quote is missing",
  UnexpectedEndOfNumber: "a number is unfinished",
  InvalidEscapeCharacter: "a backslash in text must be doubled",
};

function explain(text: string, subject: string): InputError {
  const invalid = `${subject} is not valid JSON`;
  const onError = (code: ParseErrorCode, offset: number, length: number, line: number, column: number): never => {
    const cause = CAUSES[printParseErrorCode(code)] ?? "this does not belong here";
    const found = offset >= text.length ? "where the text ends" : `at ${quoted(text.slice(offset, offset + length))}`;
    throw new InputError("", `${invalid}: line ${line + 1}, column ${column + 1}, ${found}: ${cause}`);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    // Anything else is the stack overflowing on brackets nested thousands deep.
    if (error instanceof InputError) return error;
  }
  return new InputError("", invalid);
}

/** `subject` opens the message of the `InputError`. */
export function parseJson(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw explain(text, subject);
  }
}
