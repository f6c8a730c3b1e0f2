import type { Page, Worker } from "@playwright/test";

/** The workers whose script has this in its name. One that was ended stays listed for a moment, so poll for a count. */
export function workersOf(page: Page, script: string): Worker[] {
  return page.workers().filter((worker) => worker.url().includes(script));
}

/** Keeps a worker's script from loading, until the returned function is called. */
export async function holdWorker(page: Page, script: string): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(`**/${script}*`, (route) => released.then(() => route.continue()));
  return release;
}

/** The worker that solves for the modes. It shares its script with another, and differs by name. */
export async function modesWorker(page: Page): Promise<Worker> {
  const workers = page.workers();
  const names = await Promise.all(workers.map((worker) => worker.evaluate(() => self.name)));
  if (!names.includes("modes")) throw new Error("The modes' worker is not running.");
  return workers[names.indexOf("modes")];
}
