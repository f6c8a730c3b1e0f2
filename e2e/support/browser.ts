/** Finds a Chromium without downloading one. Shared by the tests, the benchmarks and the scripts. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliDecompressSync } from "node:zlib";
import { type Browser, type LaunchOptions, chromium } from "@playwright/test";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** On Linux a browser can be there and not start: a library is missing, or it is only the stub of a snap. */
function starts(executable: string): boolean {
  return existsSync(executable) && (process.platform !== "linux" || spawnSync(executable, ["--version"]).status === 0);
}

function installedBrowser(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = COMMANDS.flatMap((name: string): string[] =>
    folders.map((folder: string): string => join(folder, name)),
  );
  return [chromium.executablePath(), ...onPath, ...APPLICATIONS].find(starts);
}

/** The package also holds the libraries (NSS, expat) and the font that a bare Linux machine lacks. */
async function packedBrowser(): Promise<LaunchOptions> {
  const { default: packed } = await import("@sparticuz/chromium");
  // Not the package's `args`: they turn web security off.
  const executablePath = await packed.executablePath();
  const env = { ...process.env };
  if (!starts(executablePath)) {
    const archive = new URL("../../node_modules/@sparticuz/chromium/bin/al2023.tar.br", import.meta.url);
    const folder = fileURLToPath(new URL("../../node_modules/.cache/chromium", import.meta.url));
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x", "-f", "-", "-C", folder], { input: brotliDecompressSync(readFileSync(archive)) });
    env.LD_LIBRARY_PATH = [join(folder, "lib"), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  if (!existsSync("/etc/fonts/fonts.conf")) env.FONTCONFIG_PATH ??= join(dirname(executablePath), "fonts");
  return { executablePath, env };
}

/** The setting QNM_BROWSER, else an installed Chromium or Chrome, else the one packed in @sparticuz/chromium. */
export async function browserOptions(): Promise<LaunchOptions> {
  const chosen = process.env.QNM_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`QNM_BROWSER is set to ${chosen}, which does not exist.`);
  const executablePath = chosen || installedBrowser();
  if (executablePath !== undefined) return { executablePath };
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("No browser found. Install Chrome, run `npx playwright install chromium`, or set QNM_BROWSER.");
  }
  return packedBrowser();
}

export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  return chromium.launch({ ...(await browserOptions()), ...options });
}
