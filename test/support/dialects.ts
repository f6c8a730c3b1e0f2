/** Random expressions, and how each program or printer would write them. */
import fc from "fast-check";
import { FUNCTIONS, binary, call, literal, type Expression } from "../../src/math/formula/expression.ts";

export const PARAMS = { M: 1, a: 0.1, l: 2, Lambda: 0.02, r0: 3 };

const leaves = fc.oneof(
  fc.constantFrom(1, 2, 3, 12, 0.5, 1.5e-9).map(literal),
  fc
    .constantFrom("r", "r", "f", "f'", "f''", "pi", "e", ...Object.keys(PARAMS))
    .map((name): Expression => ({ kind: "name", name, position: 0 })),
);

export const expressions = fc.letrec<{ node: Expression }>((tie) => ({
  node: fc.oneof(
    { maxDepth: 5, depthSize: "medium" },
    leaves,
    tie("node").map((argument): Expression => ({ kind: "negate", argument })),
    fc.tuple(fc.constantFrom(...FUNCTIONS), tie("node")).map((parts) => call(...parts)),
    {
      weight: 5,
      arbitrary: fc
        .tuple(fc.constantFrom("add", "subtract", "multiply", "multiply", "divide", "power"), tie("node"), tie("node"))
        .map((parts) => binary(...parts)),
    },
  ),
})).node;

interface Dialect {
  names: Record<string, string>;
  call: (name: string, argument: string) => string;
  number?: (text: string) => string;
  times: string;
  minus?: string;
  /** From the exponent as an operand, and bare. */
  power: (operand: string, bare: string) => string;
  fraction?: (top: string, bottom: string) => string;
  bracket?: (inner: string) => string;
}

const arc = (name: string) => name.replace(/^a(?=sin|cos|tan)/, "arc");
const capitalised = (name: string) => arc(name).replaceAll(/^.|(?<=^arc)./g, (letter) => letter.toUpperCase());
const texBracket = (inner: string) => `\\left(${inner}\\right)`;

export const DIALECTS: Record<string, Dialect> = {
  plain: { names: { "f'": "df", "f''": "ddf" }, call: (name, u) => `${name}(${u})`, times: "*", power: (n) => `^${n}` },
  paper: {
    names: { f: "f(r)", "f'": "f′(r)", "f''": "f″", pi: "π", Lambda: "Λ", r0: "r₀", M: "𝑀" },
    call: (name, u) => (name === "sqrt" ? `√(${u})` : `${name === "log" ? "ln" : arc(name)}(${u})`),
    times: " ",
    minus: "−",
    power: (n) => ({ "2": "²", "3": "³", "12": "¹²", "−1": "⁻¹" })[n] ?? `^${n}`,
  },
  mathematica: {
    names: { f: "f[r]", "f'": "Derivative[1][f][r]", "f''": "f''[r]", pi: "Pi", e: "E", Lambda: "\\[CapitalLambda]" },
    call: (name, u) => `${name === "cbrt" ? "CubeRoot" : capitalised(name)}[${u}]`,
    number: (text) => text.replace("e", "*^"),
    times: " ",
    power: (n) => `^${n}`,
  },
  python: {
    names: { f: "f(r)", "f'": "df(r)", "f''": "ddf(r)", pi: "math.pi", e: "np.e" },
    call: (name, u) => `np.${arc(name)}(${u})`,
    times: " * ",
    power: (n) => `**${n}`,
  },
  latex: {
    names: { f: "f(r)", "f'": "f^{\\prime}(r)", pi: "\\pi ", e: "\\mathrm{e}", Lambda: "\\Lambda ", r0: "r_{0}" },
    call: (name, u) =>
      ({
        sqrt: `\\sqrt{${u}}`,
        cbrt: `\\sqrt[3]{${u}}`,
        abs: `\\left|${u}\\right|`,
        log: `\\ln${texBracket(u)}`,
        log10: `\\log_{10}${texBracket(u)}`,
      })[name] ?? `\\operatorname{${arc(name)}}${texBracket(u)}`,
    times: "\\,",
    power: (_, n) => `^{${n}}`,
    fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
    bracket: texBracket,
  },
};

const RANKS = { add: 0, subtract: 0, negate: 1, divide: 2, multiply: 3, power: 4, call: 5, name: 5, number: 5 };

/** With only the brackets that keep the tree as it is and leave it one reading. */
export function print(node: Expression, dialect: Dialect): string {
  const { minus = "-", fraction, bracket = (inner: string) => `(${inner})` } = dialect;
  const bare = (part: Expression) => print(part, dialect);
  const atLeast = (rank: number, part: Expression) =>
    RANKS[part.kind] >= rank || (fraction && part.kind === "divide" && rank < 5) ? bare(part) : bracket(bare(part));
  switch (node.kind) {
    case "number":
      return dialect.number?.(node.text) ?? node.text;
    case "name":
      return dialect.names[node.name] ?? node.name;
    case "negate":
      return minus + atLeast(4, node.argument);
    case "call":
      return dialect.call(node.name, bare(node.argument));
    case "add":
    case "subtract":
      return `${bare(node.left)} ${node.kind === "add" ? "+" : minus} ${atLeast(1, node.right)}`;
    case "multiply": {
      const [left, right] = [atLeast(3, node.left), atLeast(4, node.right)];
      // Nobody sets a number after another factor without a sign; and a sign binds less tightly than a space.
      if (dialect.times.includes("*") || !/^\d/.test(right)) return left + dialect.times + right;
      return bracket(`${left} × ${right}`);
    }
    case "divide":
      return fraction?.(bare(node.left), bare(node.right)) ?? `${atLeast(1, node.left)}/${atLeast(4, node.right)}`;
    case "power": {
      const isSigned = node.right.kind === "negate";
      return atLeast(5, node.left) + dialect.power(atLeast(isSigned ? 1 : 4, node.right), bare(node.right));
    }
  }
}
