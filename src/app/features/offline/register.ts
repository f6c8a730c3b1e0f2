/** Keeps the app for offline use, and moves to a new version only when no other tab depends on the old. */

/** Every tab holds this lock, shared, so that tabs can be counted. */
const TAB_LOCK = "qnm-lab-tab";
/** In ms: the rest of the app is fetched only once the first screen is up. */
const DELAY = 1500;

async function isOnlyTab(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.filter(({ name }: LockInfo): boolean => name === TAB_LOCK).length <= 1;
}

/** Only at start-up, when a reload loses nothing. */
async function takeWaitingVersion(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (!waiting || !(await isOnlyTab())) return;
  navigator.serviceWorker.addEventListener("controllerchange", (): void => location.reload());
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a worker takes no origin
  waiting.postMessage({ type: "SKIP_WAITING" });
}

async function register(): Promise<void> {
  await new Promise((held: (value?: unknown) => void): void => {
    void navigator.locks
      .request(TAB_LOCK, { mode: "shared" }, (): Promise<never> => new Promise((): void => held()))
      .catch(held);
  });
  // A page that embeds us has not asked to keep us.
  if (window.top !== window) return;
  await takeWaitingVersion();
  await new Promise((later: (value: unknown) => void): void => void setTimeout(later, DELAY));
  await navigator.serviceWorker.register("./sw.js");
}

export function keepForOffline(): void {
  // Plain http, private windows and blocked storage have no service workers; the app then simply needs the network.
  if (import.meta.env.PROD && "serviceWorker" in navigator && "locks" in navigator) register().catch((): void => {});
}
