import "katex/dist/katex.min.css";
import { render } from "katex";
import { type ReactNode, useLayoutEffect, useRef } from "react";

export default function Typeset({ latex }: { latex: string }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect((): void => {
    if (element.current) render(`\\displaystyle ${latex}`, element.current, { throwOnError: false, strict: false });
  }, [latex]);
  return <span ref={element} />;
}
