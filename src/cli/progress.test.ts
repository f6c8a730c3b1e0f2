import { afterEach, expect, it, vi } from "vitest";
import { withProgress } from "./progress.ts";

afterEach(() => vi.useRealTimers());

function written(isTTY: boolean, seconds: number): string[] {
  vi.useFakeTimers();
  const texts: string[] = [];
  const work = (onProgress: (fraction: number) => void) => {
    for (let second = 1; second <= seconds; second++) {
      vi.advanceTimersByTime(1000);
      onProgress(second / 40);
    }
  };
  withProgress(work, { isTTY, write: (text) => texts.push(String(text)) > 0 });
  return texts;
}

it("a log gets nothing from short work, and a line every ten seconds from long work", () => {
  expect(written(false, 9)).toEqual([]);
  expect(written(false, 25)).toEqual(["qnm-lab: working, 25% done\n", "qnm-lab: working, 50% done\n"]);
});

it("a terminal gets one line, rewritten and then wiped", () => {
  expect(written(true, 2)).toEqual([
    "\rqnm-lab: working, 2% done",
    "\rqnm-lab: working, 5% done",
    `\r${" ".repeat(25)}\r`,
  ]);
});
