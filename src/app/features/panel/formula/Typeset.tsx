import "katex/dist/katex.min.css";
import { render } from "katex";
import { type ReactNode, useLayoutEffect, useRef } from "react";

/** A long formula has more spaces and names than the macros that KaTeX expands by default. */
const OPTIONS = { throwOnError: false, strict: false, maxExpand: Infinity };

export default function Typeset({ latex }: { latex: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect((): void => {
    if (element.current) render(`\\displaystyle ${latex}`, element.current, OPTIONS);
  }, [latex]);
  return <span ref={element} />;
}
