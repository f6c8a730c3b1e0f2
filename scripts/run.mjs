/** `node scripts/run.mjs TASK [arguments]`: the npm scripts. Each works on a fresh clone. */
import { build, install, prepare, run, runTests, tool } from "./tasks.mjs";

const [task, ...args] = process.argv.slice(2);

/** @returns {void} */
function lint() {
  tool("oxfmt", ["--check"]);
  tool("oxlint", ["--type-aware", "--deny-warnings"]);
  tool("typescript", []);
}

switch (task) {
  case "prepare":
    prepare();
    break;
  case "build":
    install();
    build();
    break;
  case "start":
    prepare();
    // In this process, so that a signal to it stops the server.
    process.argv.splice(2, 1, "serve");
    await import(new URL("../dist/package/cli.js", import.meta.url).href);
    break;
  case "lint":
    install();
    lint();
    break;
  case "test":
    prepare();
    lint();
    process.exitCode = (await runTests()) ? 0 : 1;
    break;
  case "test:slow":
    prepare();
    Object.assign(process.env, { QNM_THOROUGH: "1", QNM_APP_DIR: "dist/app" });
    tool("vitest", ["run", ...args]);
    if (args.length === 0) tool("@playwright/test", ["test", "--grep", "@thorough|@slow"]);
    break;
  case "digits":
    install();
    tool("vitest", ["run", "src/methods/taylor/reference.test.ts", "--reporter=verbose", ...args], {
      env: { ...process.env, QNM_EVERY_MODE: "1" },
    });
    break;
  case "bench":
    prepare();
    run(process.execPath, ["--import", "./scripts/typescript.mjs", "bench/run.ts", ...args], {
      env: { QNM_APP_DIR: "dist/app", ...process.env },
    });
    break;
  case "test:package":
    prepare();
    run(process.execPath, ["--import", "./scripts/typescript.mjs", "scripts/check-package.ts"]);
    break;
  case "test:browsers":
    prepare();
    tool("@playwright/test", ["test", "--config", "e2e/browsers/config.ts", ...args]);
    break;
  case "screenshot":
    prepare();
    run(process.execPath, ["--import", "./scripts/typescript.mjs", "scripts/screenshot.ts"]);
    break;
  default:
    throw new Error(`Unknown task "${task}"; the tasks are the scripts in package.json.`);
}
