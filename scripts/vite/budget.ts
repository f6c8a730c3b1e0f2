/** Fails the build if the first screen needs too much script. */
import { gzipSync } from "node:zlib";
import type { Plugin, Rolldown } from "vite";

const BUDGET_BYTES = 600_000;
/** Loaded on demand, but demanded at once: the tab that is open at first, and the solver's worker. */
const AT_ONCE = /\b(ModesTab|spectrum\.worker)-[\w-]+\.js$/;

export function firstScreenBudget(): Plugin {
  return {
    name: "first-screen-budget",
    apply: "build",
    writeBundle(_: unknown, bundle: Rolldown.OutputBundle): void {
      const names = Object.keys(bundle);
      const needed = new Set(names.filter((name: string): boolean => AT_ONCE.test(name)));
      if (needed.size !== 2) this.error("The first screen's tab or worker was renamed; update AT_ONCE.");
      for (const [name, file] of Object.entries(bundle)) if (file.type === "chunk" && file.isEntry) needed.add(name);
      let bytes = 0;
      // A set is also iterated over what is added on the way.
      for (const name of needed) {
        const file = bundle[name];
        if (file.type === "chunk") for (const imported of file.imports) needed.add(imported);
        bytes += gzipSync(file.type === "chunk" ? file.code : file.source).length;
      }
      const report = `The first screen needs ${Math.round(bytes / 1000)} kB of gzipped script`;
      if (bytes > BUDGET_BYTES) this.error(`${report}, over the budget of ${BUDGET_BYTES / 1000} kB.`);
      console.error(`${report}, of ${BUDGET_BYTES / 1000} kB allowed.`);
    },
  };
}
