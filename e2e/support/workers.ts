import type { Page, Worker } from "@playwright/test";

/** The worker that solves for the modes. It shares its script with another, and differs by name. */
export async function modesWorker(page: Page): Promise<Worker> {
  const workers = page.workers();
  const names = await Promise.all(workers.map((worker) => worker.evaluate(() => self.name)));
  if (!names.includes("modes")) throw new Error("The modes' worker is not running.");
  return workers[names.indexOf("modes")];
}
