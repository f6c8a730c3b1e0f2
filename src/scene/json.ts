/** JSON, with the place of a syntax error, which engines word differently or leave out, and with no field twice. */
import { type ParseErrorCode, printParseErrorCode, visit } from "jsonc-parser";
import { InputError, quoted, shorten } from "./errors.ts";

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

function parsed(text: string, subject: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw explain(text, subject);
  }
}

/** An open object or list, and the name or index that has been reached in it. */
interface Level {
  names: Set<string> | undefined;
  at: string | number;
}

function endOfString(text: string, start: number): number {
  let end = start + 1;
  while (text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  return end;
}

/** `JSON.parse` would keep the last value without a word. `text` is valid, but may be too deep for `visit`. */
function refuseRepeats(text: string, subject: string): void {
  const levels: Level[] = [];
  let [start, end] = [0, 0];
  for (let offset = 0; offset < text.length; offset++) {
    const sign = text[offset];
    const level = levels[levels.length - 1];
    if (sign === '"') {
      start = offset;
      end = offset = endOfString(text, start);
    } else if (sign === "{" || sign === "[") levels.push({ names: sign === "{" ? new Set() : undefined, at: 0 });
    else if (sign === "}" || sign === "]") levels.pop();
    else if (sign === "," && typeof level.at === "number") level.at++;
    else if (sign === ":") {
      level.at = JSON.parse(text.slice(start, end + 1)) as string;
      if (level.names?.has(level.at)) {
        const line = text.slice(0, start).split(/\r\n?|\n/).length;
        const reason = `${subject} gives ${quoted(level.at)} twice, the second time on line ${line}; keep one`;
        throw new InputError(shorten(levels.map(({ at }) => at).join(".")), reason);
      }
      level.names?.add(level.at);
    }
  }
}

/** `subject` opens the reason of the `InputError`. */
export function parseJson(text: string, subject: string): unknown {
  const value = parsed(text, subject);
  refuseRepeats(text, subject);
  return value;
}
