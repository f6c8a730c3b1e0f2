import type { ReactNode } from "react";

/** A script (`_h`, `^2`, `^{−iωt}`), a word, or any one character. */
const TOKEN = /[_^](?:\{[^}]*\}|.)|Re|Im|sech|./gu;
const VARIABLE = /^[A-Za-zα-ω]$/;

function typeset(source: string): ReactNode[] {
  return (source.match(TOKEN) ?? []).map((token: string, index: number): ReactNode => {
    const script = token.slice(1).replaceAll(/[{}]/g, "");
    // A subscript is a label, and so upright.
    if (token[0] === "_") return <sub key={index}>{script}</sub>;
    if (token[0] === "^") return <sup key={index}>{typeset(script)}</sup>;
    return VARIABLE.test(token) ? <var key={index}>{token}</var> : token;
  });
}

/** One line of mathematics in the page's typeface: italic variables, upright functions, real scripts. */
export function Maths({ children }: { children: string }): ReactNode {
  return <span className="maths">{typeset(children)}</span>;
}
