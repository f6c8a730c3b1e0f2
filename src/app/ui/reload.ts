/**
 * Recovery from a script that did not load. A browser remembers a failed import, and that of every chunk which it
 * needed, for the life of the page. Only a reload forgets them, and only a reload finds a newer version's chunks.
 */

const unloaded = new Set<unknown>();
const keepers = new Set<() => void>();

export function watchLoads(): void {
  addEventListener("vite:preloadError", ({ payload }) => unloaded.add(payload));
}

export function failedToLoad(error: unknown): boolean {
  return unloaded.has(error);
}

/** `keep` saves what must outlive the reload. */
export function beforeReload(keep: () => void): void {
  keepers.add(keep);
}

async function isReachable(): Promise<boolean> {
  try {
    // In a sandboxed frame even our own page is foreign, and its answer is opaque.
    const { ok, type } = await fetch(location.pathname, { cache: "no-store", mode: "no-cors" });
    return ok || type === "opaque";
  } catch {
    return false;
  }
}

/** False, with nothing changed, if the site is out of reach: the browser's error page would replace a working one. */
export async function reloadIfReachable(): Promise<boolean> {
  if (!(await isReachable())) return false;
  for (const keep of keepers) keep();
  location.reload();
  return true;
}
