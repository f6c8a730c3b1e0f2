import "./term.css";
import type { ReactNode } from "react";
import type { TermId } from "./glossary.ts";

interface Props {
  id: TermId;
  /** No stop for the Tab key: a control beside it, or the same term elsewhere, has one. */
  passed?: boolean;
  children: ReactNode;
}

/** A word that explains itself. It is only a mark, which tips.ts looks for, and so costs a drag nothing. */
export function Term({ id, passed = false, children }: Props): ReactNode {
  return (
    <span className="term" data-term={id} tabIndex={passed ? undefined : 0}>
      {children}
    </span>
  );
}

/** A sentence in which `word`, if it is there, is a term. */
export function WithTerm({ id, word, children: text }: { id: TermId; word: string; children: string }): ReactNode {
  const at = text.indexOf(word);
  if (at < 0) return text;
  return (
    <>
      {text.slice(0, at)}
      <Term id={id}>{word}</Term>
      {text.slice(at + word.length)}
    </>
  );
}

/** Spread on a control, makes it explain the term too. */
export function explains(id: TermId | undefined): { "data-term": TermId | undefined } {
  return { "data-term": id };
}
