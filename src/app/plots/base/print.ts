/** The plots that are on the page, as export sees them. */
import type { Theme } from "../../ui/theme.ts";
import type { Axes } from "./axes.ts";
import type { ColourScale } from "./colour-bar.ts";
import type { Frame } from "./frame.ts";
import type { Mark } from "./marks.ts";

/** What goes with a figure besides its legend, which comes from its marks' keys. */
export interface Caption {
  /** Why the figure cannot be exported now. */
  unready?: string;
  scale?: ColourScale;
  /** Printed under the legend. */
  notes?: string[];
  /** Printed there too, in the colour of a warning. */
  caveats?: string[];
  /** Kept in the file, and not printed. */
  description?: string;
}

export interface Figure {
  axes: Axes | undefined;
  marks: (frame: Frame) => Mark[];
  captions: Caption[];
}

export interface Subject {
  name: string;
  label: string;
  figure: (theme: Theme) => Figure;
}

const subjects: Set<Subject> = new Set();
const watchers: Set<() => void> = new Set();

export function plotChanged(): void {
  for (const changed of watchers) changed();
}

/** Calls back when any plot comes, goes or may have changed. Returns the function that stops it. */
export function watchPlots(changed: () => void): () => void {
  watchers.add(changed);
  return (): void => void watchers.delete(changed);
}

export function offerFigure(subject: Subject, signal: AbortSignal): void {
  subjects.add(subject);
  signal.addEventListener("abort", (): void => {
    subjects.delete(subject);
    plotChanged();
  });
}

export function plotsOnPage(): Subject[] {
  return [...subjects];
}
