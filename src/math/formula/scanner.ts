/** A place in a formula's text, and the tokens before it. */
import { FormulaError } from "./expression.ts";
import type { Scope } from "./names.ts";

export interface Token {
  /** A `command` is a function written as in TeX, whose argument may have no brackets. `euler` is e, whatever is named e. */
  kind: "number" | "name" | "euler" | "function" | "command" | "symbol";
  /** In its plain spelling. Every bracket is round. */
  text: string;
  /** Where it starts and ends in the formula's text. */
  position: number;
  end: number;
}

export class Scanner {
  readonly text: string;
  readonly scope: Scope;
  readonly tokens: Token[] = [];
  /** In LaTeX, letters side by side are factors. */
  readonly isTex: boolean;
  /** Where the token being read starts, and how far it has got. */
  start: number = 0;
  at: number = 0;

  constructor(text: string, scope: Scope) {
    this.text = text;
    this.scope = scope;
    this.isTex = /\\[a-zA-Z]/.test(text);
  }

  /** The pattern is sticky. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.at += match[0].length;
    return match;
  }

  emit(kind: Token["kind"], text: string): void {
    this.tokens.push({ kind, text, position: this.start, end: this.at });
  }

  refuse(reason: string): never {
    throw new FormulaError(reason, this.start);
  }

  isParameter(name: string): boolean {
    return this.scope.parameters.includes(name);
  }
}
