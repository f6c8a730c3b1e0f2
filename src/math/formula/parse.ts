/**
 * Text → expression, by the grammar of mathjs, which follows mathematical habit (−x², 2M/r).
 * It is shown only stand-ins for our tokens, so none of its further syntax can be reached, and
 * every leaf leads back to its place in the text.
 */
import { create, parseDependencies, type MathNode } from "mathjs/number";
import { FormulaError, type Expression, type FunctionName, type Operator } from "./expression.ts";
import { MAX_FORMULA_LEVELS, tokenize, type Token } from "./tokens.ts";

const OPERATORS: Record<string, Operator> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "^": "power",
};

/** The fields of the mathjs nodes that our tokens can give rise to. */
interface Node {
  type: string;
  value: number;
  name: string;
  op: string;
  args: Node[];
  content: Node;
}

let grammar: ((text: string) => MathNode) | undefined;

function standIn({ kind, text }: Token, index: number, tokens: Token[]): string {
  if (kind === "symbol") return text;
  if (kind === "number") return String(index);
  // In brackets, a name before a bracket is a factor and not a call.
  return kind === "name" && tokens[index + 1]?.text === "(" ? `(t${index})` : `t${index}`;
}

/** `chain` counts the signs and powers stacked directly on one another. */
function convert(node: Node, tokens: Token[], chain: number): Expression {
  if (chain > MAX_FORMULA_LEVELS)
    throw new FormulaError(`the formula is nested past the limit of ${MAX_FORMULA_LEVELS} levels`, 0);
  switch (node.type) {
    case "ParenthesisNode":
      return convert(node.content, tokens, 0);
    case "ConstantNode":
      return { kind: "number", value: Number(tokens[node.value].text), text: tokens[node.value].text };
    case "SymbolNode": {
      const { text, position } = tokens[Number(node.name.slice(1))];
      return { kind: "name", name: text, position };
    }
    case "FunctionNode": {
      const { text, position } = tokens[Number(node.name.slice(1))];
      if (node.args.length !== 1) throw new FormulaError(`${text} needs an argument`, position);
      return { kind: "call", name: text as FunctionName, argument: convert(node.args[0], tokens, 0) };
    }
    default: {
      const stacked = node.args.length === 1 || node.op === "^" ? chain + 1 : 0;
      const [left, right] = node.args.map((argument: Node): Expression => convert(argument, tokens, stacked));
      if (node.args.length === 2) return { kind: OPERATORS[node.op], left, right };
      return node.op === "-" ? { kind: "negate", argument: left } : left;
    }
  }
}

/** Throws `FormulaError`. */
export function parseFormula(text: string): Expression {
  const tokens = tokenize(text);
  const words = tokens.map(standIn);
  grammar ??= create({ parseDependencies }).parse;
  let tree: MathNode;
  try {
    tree = grammar(words.join(" "));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    let remaining = Number((error as { char?: number }).char ?? Infinity);
    const token = tokens.at(words.findIndex((word: string): boolean => (remaining -= word.length + 1) <= 0)) as Token;
    if (/end of expression/i.test(error.message)) {
      const last = tokens[tokens.length - 1];
      throw new FormulaError(`the formula ends after "${last.text}"; a value is missing`, last.position);
    }
    throw new FormulaError(`"${token.text}" is not expected here; a value or an operator is missing`, token.position);
  }
  return convert(tree as unknown as Node, tokens, 0);
}
