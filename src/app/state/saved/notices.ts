/** What the page has to say about saved work. It says each thing once. */
import { asRefusal } from "../../ui/faults.ts";
import { part } from "../part.ts";
import type { Unreadable } from "./format.ts";
import { StorageError, checkContents, putIfRoom, readContents, readText } from "./storage.ts";

export interface SavedNotices {
  /** Why work is not being saved. */
  failure: string | undefined;
  /** Entries that cannot be read, of which the user has not yet been told. */
  unreadable: Unreadable[];
  /** The scene on show came from storage, and not from a link. */
  resumed: boolean;
}

const REPORTED_KEY = "qnm-lab:reported";

export const useSavedNotices = part<SavedNotices>("saved", { failure: undefined, unreadable: [], resumed: false });

const told = new Set<string>();

/** Does something with storage that the user did not ask for, and so turns its failure into a notice. */
export function reporting<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch (error) {
    const { message } = error instanceof StorageError ? error : asRefusal(error);
    if (!told.has(message)) useSavedNotices.setState({ failure: message });
    told.add(message);
    return undefined;
  }
}

/** Saving works, so a later failure is news. */
export function noteSaved(): void {
  told.clear();
  dismissFailure();
}

export function dismissFailure(): void {
  useSavedNotices.setState({ failure: undefined });
}

export function reportUnreadable(): void {
  const reported = readText(REPORTED_KEY)?.split("\n") ?? [];
  const unreadable = readContents().unreadable.filter(({ key }: Unreadable): boolean => !reported.includes(key));
  useSavedNotices.setState({ unreadable });
}

export function dismissUnreadable(): void {
  if (useSavedNotices.getState().unreadable.length === 0) return;
  useSavedNotices.setState({ unreadable: [] });
  reporting((): void => {
    const keys = checkContents().unreadable.map(({ key }: Unreadable): string => key);
    putIfRoom({ key: REPORTED_KEY, text: keys.join("\n") });
  });
}

export function dismissResumed(): void {
  useSavedNotices.setState({ resumed: false });
}
