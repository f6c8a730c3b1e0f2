/** Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a stranger would. */
import assert from "node:assert/strict";
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { referenceCase } from "../test/support/reference.ts";

const { scene, modes } = referenceCase("paper-outer-cut-2");
const COMMAND = join("node_modules", "qnm-lab", "dist", "package", "cli.js");

const PROGRAM = `
import { evolve, parseScene, solve, sweep, transmit, type Mode, type Scene } from "qnm-lab";
const scene: Scene = parseScene(${JSON.stringify(JSON.stringify(scene))});
const modes: Mode[] = solve(scene).modes;
// @ts-expect-error The types are real: a mode has no such field.
void modes[0].frequency;
void [sweep, transmit, evolve];
console.log(JSON.stringify({ modes }));
`;

function shell(command: string, cwd: string): string {
  return execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function checkModes(json: string): void {
  const found = (JSON.parse(json) as { modes: { re: number; im: number }[] }).modes;
  assert.equal(found.length, modes.length);
  for (const [index, { re, im }] of modes.entries())
    assert.ok(Math.hypot(found[index].re - re, found[index].im - im) < 1e-12);
}

async function checkServer(folder: string): Promise<void> {
  const server = spawn(process.execPath, [COMMAND, "serve", "--port", "0"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [printed] = (await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) })) as [Buffer];
    const url = /http:\/\/127\.0\.0\.1\S+/.exec(String(printed))?.[0];
    assert.ok(url, "serve prints its URL");
    const script = /<script[^>]+src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1];
    assert.ok(script, "the page names its script");
    assert.equal((await fetch(new URL(script, url))).status, 200);
  } finally {
    server.kill();
  }
}

async function check(name: string, source: string, folder: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  writeFileSync(join(folder, "scene.json"), JSON.stringify(scene));
  writeFileSync(join(folder, "program.ts"), PROGRAM);
  shell(`npm install --no-audit --no-fund "${source}"`, folder);
  checkModes(shell("npx --no-install qnm-lab solve scene.json --json", folder));
  const compiler = [
    resolve("node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "program.ts",
  ];
  execFileSync(process.execPath, compiler, { cwd: folder, stdio: "inherit" });
  checkModes(execFileSync(process.execPath, ["program.js"], { cwd: folder, encoding: "utf8" }));
  await checkServer(folder);
  console.log(`From ${name}: it solves a scene, imports with types and serves the app.`);
}

const scratch = mkdtempSync(join(tmpdir(), "qnm-package-"));
try {
  const tarball = shell(`npm pack --silent --pack-destination "${scratch}"`, ".").trim().split("\n").at(-1) ?? "";
  await check("npm pack", join(scratch, tarball), join(scratch, "packed"));
  await check("the last commit's git URL", `git+${pathToFileURL(".").href}`, join(scratch, "cloned"));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
