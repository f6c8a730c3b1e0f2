/** The heaps of the page and of the modes' worker through one long drag of the cut. */
import type { CDPSession, Page } from "@playwright/test";
import type { Figure } from "../support.ts";
import { withApp, type Open } from "./app.ts";
import { linkTo, OUTER_CUT } from "./gestures.ts";

interface Usage {
  usedSize: number;
  /** Typed arrays, which hold the solver's blocks. */
  backingStorageSize?: number;
}

const EARLY = 200;
const LATE = 2000;
/** Steps to and fro. It is irrational, so that no position comes twice and caches keep meeting new scenes. */
const PERIOD = 30 * Math.SQRT2;

function megabytes({ usedSize, backingStorageSize = 0 }: Usage): number {
  return (usedSize + backingStorageSize) / 2 ** 20;
}

/** Playwright opens no session on a worker, so its messages go through the page's. */
async function workerHeap(session: CDPSession): Promise<number> {
  const { targetInfos } = await session.send("Target.getTargets");
  const target = targetInfos.find(({ title }: { title: string }): boolean => title === "modes");
  if (!target) throw new Error("The modes' worker is not running.");
  const { sessionId } = await session.send("Target.attachToTarget", { targetId: target.targetId, flatten: false });
  const ask = async (method: string): Promise<Usage> => {
    const answer = new Promise((resolve: (usage: Usage) => void, reject: (error: Error) => void): void => {
      const listen = ({ message }: { message: string }): void => {
        const { id, result } = JSON.parse(message) as { id?: number; result?: Usage };
        // Events have no id.
        if (id === undefined) return;
        session.off("Target.receivedMessageFromTarget", listen);
        if (result) resolve(result);
        else reject(new Error(`${method}: ${message}`));
      };
      session.on("Target.receivedMessageFromTarget", listen);
    });
    await session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method }) });
    return answer;
  };
  await ask("HeapProfiler.collectGarbage");
  const usage = await ask("Runtime.getHeapUsage");
  await session.send("Target.detachFromTarget", { sessionId });
  return megabytes(usage);
}

async function heaps(page: Page): Promise<{ page: number; worker: number }> {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const sizes = { page: megabytes(await session.send("Runtime.getHeapUsage")), worker: await workerHeap(session) };
  await session.detach();
  return sizes;
}

export default function measure(): Promise<Figure[]> {
  return withApp(async (open: Open): Promise<Figure[]> => {
    const page = await open(linkTo(OUTER_CUT.scene));
    const stroke = await OUTER_CUT.stroke(page);
    let step = 0;
    const dragUntil = async (last: number): Promise<void> => {
      for (; step < last; step++) await page.mouse.move(stroke(step / PERIOD).x, stroke(step / PERIOD).y);
    };
    await dragUntil(1);
    await page.mouse.down();
    await dragUntil(EARLY);
    const early = await heaps(page);
    await dragUntil(LATE);
    const late = await heaps(page);
    return (["page", "worker"] as const).flatMap((part: "page" | "worker"): Figure[] => [
      { name: `${part}: heap after ${EARLY} steps`, value: early[part], unit: "MB" },
      { name: `${part}: after ${LATE} / after ${EARLY}`, value: late[part] / early[part], atMost: 1.2 },
    ]);
  });
}
