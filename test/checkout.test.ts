/** The project as it arrives on someone else's machine. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import lock from "../package-lock.json";
import manifest from "../package.json";
import { lacksNativeCode, nodeProblem } from "../scripts/requirements.mjs";

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "qnm-checkout-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

it("accepts just the versions of Node that the bundler runs on", () => {
  expect(manifest.engines.node).toBe(lock.packages["node_modules/rolldown"].engines.node);
  for (const version of ["20.19.0", "20.20.2", "22.12.0", "23.0.0", "24.1.0"]) {
    expect(nodeProblem(version)).toBeUndefined();
  }
  for (const version of ["18.20.8", "20.18.3", "21.0.0", "21.7.3", "22.0.0", "22.11.0"]) {
    expect(nodeProblem(version)).toContain(`this is ${version}`);
  }
});

it("notices an install that lacks the tools' native code", () => {
  expect(lacksNativeCode(".")).toBe(false);
  const project = scratch();
  const here = { os: [process.platform], cpu: [process.arch] };
  const packages = {
    "node_modules/tool": { optionalDependencies: { glibc: "1", musl: "1" } },
    "node_modules/glibc": here,
    "node_modules/musl": here,
  };
  writeFileSync(join(project, "package-lock.json"), JSON.stringify({ packages }));
  expect(lacksNativeCode(project)).toBe(true);
  mkdirSync(join(project, "node_modules/musl"), { recursive: true });
  expect(lacksNativeCode(project)).toBe(false);
});

it.runIf(existsSync(".git"))("is checked out with the same bytes where git would write CRLF", () => {
  const [unix, windows] = ["false", "true"].map((autocrlf) => {
    const folder = scratch();
    execFileSync("git", ["-c", `core.autocrlf=${autocrlf}`, "checkout-index", "--all", `--prefix=${folder}/`]);
    return folder;
  });
  const files = execFileSync("git", ["ls-files", "-z"], { encoding: "utf8" }).split("\0").filter(Boolean);
  expect(files).toContain("package.json");
  expect(files.filter((file) => !readFileSync(join(unix, file)).equals(readFileSync(join(windows, file))))).toEqual([]);
});
