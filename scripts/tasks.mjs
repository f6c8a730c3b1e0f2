/** The steps behind the npm scripts. Plain JavaScript on Node alone, because they run before anything is installed. */
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lacksNativeCode, nodeProblem } from "./requirements.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const BUILD_INPUTS = /^(src|public|scripts|index\.html|package.*\.json|tsconfig.*\.json|vite\..*\.?ts)$/;
const STAMP = "dist/.inputs";
/** Progress goes to stderr, which leaves stdout to results such as the URL, or the JSON of `npm pack`. */
const TO_STDERR = /** @type {import("node:child_process").StdioOptions} */ (["ignore", 2, 2]);

/**
 * Ends this process if the command fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 * @returns {void}
 */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { stdio: "inherit", ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} folder
 * @returns {{ version: string, bin: Record<string, string>, dependencies?: object, devDependencies?: object }}
 */
function manifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/**
 * The script behind an installed package's command. This Node runs it, which needs no shell on any system.
 * @param {string} name
 * @returns {string}
 */
function scriptOf(name) {
  const folder = join("node_modules", name);
  return join(folder, Object.values(manifest(folder).bin)[0]);
}

/**
 * @param {string} name
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 * @returns {void}
 */
export function tool(name, args, options = {}) {
  run(process.execPath, [scriptOf(name), ...args], options);
}

/**
 * The unit tests run at low priority, beside the browser tests. Their report comes last and is short, so that the end of
 * a log names every test that failed.
 * @returns {Promise<boolean>} Whether both passed.
 */
export async function runTests() {
  const unit = spawn(process.execPath, [scriptOf("vitest"), "run", "--reporter=minimal"], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (unit.pid !== undefined) setPriority(unit.pid, constants.priority.PRIORITY_LOW);
  let report = "";
  for (const stream of [unit.stdout, unit.stderr]) stream.setEncoding("utf8").on("data", (text) => (report += text));
  const browser = spawn(process.execPath, [scriptOf("@playwright/test"), "test"], {
    stdio: "inherit",
    env: { ...process.env, QNM_APP_DIR: "dist/app" },
  });
  const [[unitStatus], [browserStatus]] = await Promise.all([once(unit, "close"), once(browser, "close")]);
  process.stdout.write(report);
  if (unitStatus !== 0) console.error("The unit tests failed.");
  if (browserStatus !== 0) console.error("The browser tests failed.");
  return unitStatus === 0 && browserStatus === 0;
}

/** @returns {void} */
export function install() {
  const problem = nodeProblem(process.versions.node);
  if (problem !== undefined) {
    console.error(problem);
    process.exit(1);
  }
  const { dependencies, devDependencies } = manifest(".");
  const isInstalled = Object.entries({ ...dependencies, ...devDependencies }).every(([name, version]) => {
    const folder = join("node_modules", name);
    return existsSync(join(folder, "package.json")) && manifest(folder).version === version;
  });
  if (isInstalled && !lacksNativeCode(".")) return;
  console.error("Installing packages…");
  // No package needs its install script, and ours would come back here. The rest undoes an outer npm's settings.
  const flags = "--ignore-scripts --no-save --no-audit --no-fund --include=dev --global=false --dry-run=false";
  run(`npm install ${flags}`, [], { shell: true, stdio: TO_STDERR });
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

/** @returns {string} */
function hashOfInputs() {
  const hash = createHash("sha256");
  const inputs = readdirSync(".").filter((name) => BUILD_INPUTS.test(name));
  for (const file of inputs.flatMap(filesIn).toSorted()) {
    if (!file.includes(".test.")) hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/**
 * Builds app, command and library into dist/.
 * @returns {void}
 */
export function build() {
  const inputs = hashOfInputs();
  rmSync(STAMP, { force: true });
  console.error("Building…");
  const options = { stdio: TO_STDERR, env: { ...process.env, NODE_ENV: "production" } };
  tool("vite", ["build", "--logLevel", "warn"], options);
  tool("vite", ["build", "--logLevel", "warn", "--config", "vite.package.config.ts"], options);
  tool("typescript", ["--project", "tsconfig.package.json"], options);
  chmodSync("dist/package/cli.js", 0o755);
  writeFileSync(STAMP, inputs);
}

/**
 * Installs what is missing, and builds unless dist/ was made from these very sources.
 * @returns {void}
 */
export function prepare() {
  install();
  const isBuilt = [STAMP, "dist/app/index.html", "dist/package/cli.js"].every(existsSync);
  if (!isBuilt || readFileSync(STAMP, "utf8") !== hashOfInputs()) build();
}
