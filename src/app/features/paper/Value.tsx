import type { ReactNode } from "react";
import type { Digits } from "../../state/digits/formats.ts";
import { digitsAmiss, sharedDigits, splitAfter } from "./compare.ts";

function Part({ text, other }: { text: string; other: string | undefined }): ReactNode {
  const [shared, rest] = splitAfter(text.replace("-", ""), other === undefined ? 0 : sharedDigits(text, other));
  return (
    <>
      {shared && <mark>{shared}</mark>}
      {rest}
    </>
  );
}

/** A frequency, with the digits that it shares with `other` marked. */
export function Value({ value, other }: { value: Digits; other?: Digits | null }): ReactNode {
  return (
    <span className="paper-value">
      <span>
        {value.re.startsWith("-") && "−"}
        <Part text={value.re} other={other?.re} />
      </span>{" "}
      <span>
        {value.im.startsWith("-") ? "− " : "+ "}
        <Part text={value.im} other={other?.im} />
        <var>i</var>
      </span>
    </span>
  );
}

interface Pair {
  printed: Digits | undefined;
  /** Undefined while it is computed, and null if that failed. */
  ours: Digits | null | undefined;
  /** In place of a printed value. */
  absent: string;
}

function verdict(printed: Digits, ours: Digits): string {
  const amiss = digitsAmiss(printed, ours);
  return amiss === 0 ? "all agree" : amiss === 1 ? "last differs" : `last ${amiss} differ`;
}

export function PairCells({ printed, ours, absent }: Pair): ReactNode {
  return (
    <>
      <td className="paper-printed">{printed ? <Value value={printed} other={ours} /> : <em>{absent}</em>}</td>
      <td className="paper-ours">
        {ours ? <Value value={ours} other={printed} /> : <em>{ours === null ? "did not converge" : "computing…"}</em>}
      </td>
      <td className="paper-verdict">{printed && ours && verdict(printed, ours)}</td>
    </>
  );
}

export function PairHeadings(): ReactNode {
  return (
    <>
      <th scope="col">Printed</th>
      <th scope="col">Computed here</th>
      <th scope="col" className="paper-verdict">
        Printed digits
      </th>
    </>
  );
}
