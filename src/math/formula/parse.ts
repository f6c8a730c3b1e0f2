/**
 * Text → expression, by mathematical habit:
 *
 *     sum    = term (("+" | "−") term)*
 *     term   = run (("*" | "/") run)*
 *     run    = signed signed*            factors side by side; only the first can have a sign
 *     signed = ("+" | "−") signed | value ("^" signed)?
 *
 * So a factor beside a divisor is in the denominator, except that a number over a number is one factor (1/2 x).
 * Stored scenes rely on both rules. Neither is everyone's habit, so each use of them is reported as a doubt.
 */
import { FormulaError, binary, call, literal, unprimed, type Expression } from "./expression.ts";
import { builtin, isElementary, type Builtin, type Scope } from "./names.ts";
import type { Token } from "./scanner.ts";
import { MAX_FORMULA_LEVELS, TOO_DEEP, tokenize } from "./tokens.ts";

/** A stretch of the text that its author may have meant otherwise. */
export interface Doubt {
  from: number;
  to: number;
  /** Text for that stretch which leaves no doubt: as it was read, and as it may have been meant, if that can be written. */
  taken: string;
  other?: string;
}

export interface Reading {
  expression: Expression;
  /** From left to right. */
  doubts: Doubt[];
}

/** A factor of a run: its tokens are `first` to `last`. */
interface Factor {
  value: Expression;
  first: number;
  last: number;
}

const productOf = (factors: Factor[]): Expression =>
  factors.map(({ value }) => value).reduce((left, right) => binary("multiply", left, right));

class Parser {
  readonly doubts: Doubt[] = [];
  private readonly text: string;
  private readonly scope: Scope;
  private readonly tokens: Token[];
  private at = 0;

  constructor(text: string, scope: Scope) {
    this.text = text;
    this.scope = scope;
    this.tokens = tokenize(text, scope);
  }

  whole(): Expression {
    const expression = this.sum();
    if (this.at < this.tokens.length) this.unexpected();
    return expression;
  }

  private is(symbols: string, index: number = this.at): boolean {
    const token: Token | undefined = this.tokens[index];
    return token?.kind === "symbol" && symbols.includes(token.text);
  }

  private take(symbols: string): string | undefined {
    return this.is(symbols) ? this.tokens[this.at++].text : undefined;
  }

  private isKind(kind: Token["kind"], index: number = this.at): boolean {
    return this.tokens[index]?.kind === kind;
  }

  private startsValue(index: number = this.at): boolean {
    return index < this.tokens.length && (!this.isKind("symbol", index) || this.is("(", index));
  }

  private source(first: number, last: number): string {
    return this.text.slice(this.tokens[first].position, this.tokens[last].end);
  }

  private doubt(first: number, last: number, taken: string, other?: string): void {
    this.doubts.push({ from: this.tokens[first].position, to: this.tokens[last].end, taken, other });
  }

  private unexpected(): never {
    const index = Math.min(this.at, this.tokens.length - 1);
    const [written, { position }] = [this.source(index, index), this.tokens[index]];
    if (index < this.at) throw new FormulaError(`the formula ends after "${written}"; a value is missing`, position);
    const cause = this.is(",")
      ? "functions take one argument, and decimals are written with a point"
      : "a value or an operator is missing";
    throw new FormulaError(`"${written}" is not expected here; ${cause}`, position);
  }

  private sum(): Expression {
    let sum = this.term();
    for (let sign = this.take("+-"); sign; sign = this.take("+-"))
      sum = binary(sign === "+" ? "add" : "subtract", sum, this.term());
    return sum;
  }

  private term(): Expression {
    const first = this.at;
    let term = productOf(this.run());
    for (let operator = this.take("*/"); operator; operator = this.take("*/")) {
      const slash = this.at - 1;
      const factors = this.run();
      term = binary(operator === "*" ? "multiply" : "divide", term, productOf(factors));
      if (operator === "*" || factors.length === 1) continue;
      const last = this.at - 1;
      this.doubt(
        first,
        last,
        `${this.source(first, slash)}(${this.source(slash + 1, last)})`,
        `(${this.source(first, factors[0].last)}) ${this.source(factors[1].first, last)}`,
      );
    }
    return term;
  }

  private run(): Factor[] {
    const factors: Factor[] = [];
    const fractions: Factor[] = [];
    do {
      if (factors.length > 0) this.checkNeighbours(factors[factors.length - 1]);
      const first = this.at;
      const slash = first + (this.is("+-") ? 2 : 1);
      const isFraction =
        this.isKind("number", slash - 1) &&
        this.is("/", slash) &&
        this.isKind("number", slash + 1) &&
        this.startsValue(slash + 2) &&
        !this.isKind("number", slash + 2);
      let value = this.signed(0);
      if (isFraction && this.take("/")) value = binary("divide", value, this.value(0));
      factors.push({ value, first, last: this.at - 1 });
      if (isFraction) fractions.push(factors[factors.length - 1]);
    } while (this.startsValue());
    const end = this.at - 1;
    for (const { first, last } of fractions) {
      const taken = `(${this.source(first, last)}) ${this.source(last + 1, end)}`;
      this.doubt(first, end, taken, `${this.source(first, last - 1)}(${this.source(last, end)})`);
    }
    return factors;
  }

  /** Of the factor before and the one that starts here. */
  private checkNeighbours({ value, last }: Factor): void {
    const [before, here] = [this.tokens[last], this.tokens[this.at]];
    if (before.kind === "number" && here.kind === "number") {
      const bare = value.kind === "negate" ? value.argument : value;
      if (bare.kind === "number" || before.end === here.position)
        throw new FormulaError("two numbers in a row; an operator is missing", here.position);
    }
    // m(r) and f(rh) look like calls, but only a function of r can be called, and only at r.
    const lone = this.loneValue();
    if (before.kind !== "name" || !lone) return;
    const inner = this.tokens[lone.index];
    const isVariable = inner.kind === "name" && this.scope.variables.includes(inner.text);
    const isFunction = this.isFunction(before);
    if (!isVariable && !isFunction) return;
    const name = this.source(last, last);
    this.doubt(last, lone.last, `${name} ${this.source(lone.index, lone.index)}`, isFunction ? undefined : name);
  }

  private isFunction({ kind, text }: Token): boolean {
    return kind === "name" && this.scope.functions.includes(unprimed(text).base);
  }

  /** The one name or number in the brackets that open here, if that is all they hold, and the last of the brackets. */
  private loneValue(): { index: number; last: number } | undefined {
    let index = this.at;
    while (this.is("(", index)) index++;
    const last = 2 * index - this.at;
    for (let closer = index + 1; closer <= last; closer++) if (!this.is(")", closer)) return undefined;
    return index > this.at && (this.isKind("name", index) || this.isKind("number", index))
      ? { index, last }
      : undefined;
  }

  /** Passes over the (r) of f(r). */
  private takeRadius(): boolean {
    const lone = this.loneValue();
    if (!lone || this.tokens[lone.index].text !== "r") return false;
    this.at = lone.last + 1;
    return true;
  }

  /** `chain` counts the signs and powers stacked directly on one another. */
  private signed(chain: number): Expression {
    const sign = this.take("+-");
    if (sign) {
      const argument = this.signed(this.deeper(chain));
      return sign === "-" ? { kind: "negate", argument } : argument;
    }
    const first: Token | undefined = this.tokens[this.at];
    if (first?.kind === "function" || first?.kind === "command") return this.raisedCall(chain);
    const base = this.value(chain);
    const awaitsRadius = this.isFunction(first) && !this.takeRadius();
    const raised = this.raised(base, chain);
    // f²(r)
    if (awaitsRadius) this.takeRadius();
    return raised;
  }

  private deeper(chain: number): number {
    if (chain >= MAX_FORMULA_LEVELS) throw new FormulaError(TOO_DEEP, this.tokens[this.at - 1].position);
    return chain + 1;
  }

  private raised(base: Expression, chain: number): Expression {
    return this.take("^") ? binary("power", base, this.signed(this.deeper(chain))) : base;
  }

  /** A function and its argument, with the power that may stand between them, as in sech²(x), or after. */
  private raisedCall(chain: number): Expression {
    const head = this.at++;
    if (!this.take("^")) return this.raised(this.applied(head, chain), chain);
    const lone = this.loneValue() ?? { index: this.at, last: this.at };
    if (!this.isKind("number", lone.index)) {
      const name = this.source(head, head);
      throw new FormulaError(
        `write a power of ${name} after its brackets, as in ${name}(x)^n, and an inverse by its name, such as asin`,
        this.tokens[head].position,
      );
    }
    const exponent = this.value(chain);
    return binary("power", this.applied(head, chain), this.raised(exponent, chain));
  }

  private applied(head: number, chain: number): Expression {
    const { kind, text, position } = this.tokens[head];
    const name = this.source(head, head);
    if (text === "frac") return binary("divide", this.texArgument(chain), this.texArgument(chain));
    if (name === "\\sqrt" && this.text[this.tokens[this.at]?.position] === "[") {
      const [index, radicand] = [this.value(chain), this.texArgument(chain)];
      if (index.kind === "number" && index.value === 3) return call("cbrt", radicand);
      return binary("power", radicand, binary("divide", literal(1), index));
    }
    const { arity, apply } = builtin(text) as Builtin;
    if (kind === "command" && arity === 1 && this.startsValue() && !this.is("(")) {
      // \ln r is certain, and \ln r/M, \sin 2x and \sin x^2 are not.
      const argument = this.value(this.deeper(chain));
      const nextIsCall = this.isKind("command") && this.tokens[this.at].text !== "frac";
      if (!this.is("^*/") && (nextIsCall || !this.startsValue())) return apply(argument);
    } else if (this.take("(")) {
      if (this.is(")")) throw new FormulaError(`${name} needs an argument`, position);
      const values = [this.sum()];
      while (values.length < arity && this.take(",")) values.push(this.sum());
      if (!this.take(")")) this.unexpected();
      if (values.length < arity) throw new FormulaError(`${name} needs two arguments`, position);
      if (name === text && isElementary(name) && this.scope.parameters.includes(name))
        this.doubt(head, head, `math.${name}`, `(${name})`);
      return apply(...values);
    }
    throw new FormulaError(`${name} needs its argument in brackets, as in ${name}(x)`, position);
  }

  private texArgument(chain: number): Expression {
    const token: Token | undefined = this.tokens[this.at];
    if (token?.kind === "number" && token.text.length > 1 && this.tokens[this.at - 1].end !== token.end)
      throw new FormulaError(`put ${token.text} in braces`, token.position);
    return this.value(this.deeper(chain));
  }

  private value(chain: number): Expression {
    if (!this.startsValue()) this.unexpected();
    const { kind, text, position } = this.tokens[this.at++];
    switch (kind) {
      case "number":
        return { kind, value: Number(text), text };
      case "name":
        return { kind, name: text, position };
      case "euler":
        return this.scope.parameters.includes("e") ? call("exp", literal(1)) : { kind: "name", name: "e", position };
      case "function":
      case "command":
        return this.applied(this.at - 1, chain);
      case "symbol": {
        const inner = this.sum();
        if (!this.take(")")) this.unexpected();
        return inner;
      }
    }
  }
}

/** Throws `FormulaError`. */
export function parseFormula(text: string, scope: Scope): Reading {
  const parser = new Parser(text, scope);
  const expression = parser.whole();
  return { expression, doubts: parser.doubts.toSorted((a, b) => a.from - b.from || a.to - b.to) };
}

/** The text with one of a doubt's readings written in. */
export function settled(text: string, { from, to }: Doubt, reading: string): string {
  const joins = /[\p{L}\d]$/u.test(reading) && /^[\p{L}\d_.([]/u.test(text.slice(to));
  return text.slice(0, from) + reading + (joins ? " " : "") + text.slice(to);
}
