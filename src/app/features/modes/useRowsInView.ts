import { type RefObject, useEffect, useState } from "react";
import type { Interval } from "../../../potential/types.ts";
import { lastAtMost } from "../../../math/search.ts";
import { useLab } from "../../state/store.ts";

const ALL: Interval = [0, Infinity];
/** In pixels: no row is lower. */
const LOWEST_ROW = 20;

function rowsInView(scroller: Element): Interval {
  const rows = scroller.querySelectorAll("tbody tr");
  const { top } = scroller.getBoundingClientRect();
  const first = lastAtMost(rows.length, (k) => rows[k].getBoundingClientRect().top, top);
  return [first, first + 1 + scroller.clientHeight / LOWEST_ROW];
}

/** The first and last of a table's rows that must be kept up to date: during a gesture, only those that can be seen. */
export function useRowsInView(table: RefObject<HTMLElement | null>): Interval {
  const gesturing = useLab((lab) => lab.gesturing);
  const [seen, setSeen] = useState(ALL);
  useEffect(() => {
    const scroller = table.current?.parentElement;
    if (!gesturing || !scroller) return undefined;
    const measure = (): void => setSeen(rowsInView(scroller));
    measure();
    scroller.addEventListener("scroll", measure);
    return (): void => scroller.removeEventListener("scroll", measure);
  }, [gesturing, table]);
  return gesturing ? seen : ALL;
}
