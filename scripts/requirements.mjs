/** What building needs of Node and of the installed packages. Runs before anything is installed. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * The range of `engines` in package.json, which is that of the bundler's native code.
 * @param {string} version
 * @returns {string | undefined} Why this Node will not do.
 */
export function nodeProblem(version) {
  const [major, minor] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return undefined;
  return `QNM Lab needs Node 22.12 or newer, or Node 20 from 20.19 on, and this is ${version}.`;
}

/**
 * Under a Node that is too old, npm leaves out the tools' native code without a word, as it is "optional". Packages
 * copied from another system lack it too.
 * @param {string} project
 * @returns {boolean}
 */
export function lacksNativeCode(project) {
  /** @type {Record<string, { os?: string[], cpu?: string[], optionalDependencies?: object }>} */
  const packages = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8")).packages;
  return Object.values(packages).some(({ optionalDependencies = {} }) => {
    const builds = Object.keys(optionalDependencies)
      .map((name) => `node_modules/${name}`)
      .filter((path) => packages[path]?.os?.includes(process.platform) && packages[path].cpu?.includes(process.arch));
    // Linux has one for each C library, of which one is installed.
    return builds.length > 0 && !builds.some((path) => existsSync(join(project, path)));
  });
}
