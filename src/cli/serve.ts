import { once } from "node:events";
import { existsSync } from "node:fs";
import { type Server, createServer } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import { InputError, quoted } from "../scene/errors.ts";
import { serveFiles } from "./files.ts";
import { printLines, printMessage } from "./output.ts";

interface ServeOptions {
  port?: string;
  host: string;
}

/** A port of its own: the service worker would shadow any other site that is later served there. */
const DEFAULT_PORT = 4927;
const HIGHEST_PORT = 65_535;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InputError("--port", `expected a whole number from 0 to ${HIGHEST_PORT}, but found ${quoted(text)}`);
}

/** False if the port is busy. */
async function listen(server: Server, port: number, host: string): Promise<boolean> {
  try {
    await once(server.listen(port, host), "listening");
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") return false;
    if (code === "EACCES") throw new InputError("--port", `port ${port} needs privileges; choose one above 1023`);
    throw new InputError("--host", `${quoted(host)} is not an address of this machine (${code})`);
  }
}

async function serve({ port, host }: ServeOptions): Promise<void> {
  const wanted = port === undefined ? DEFAULT_PORT : readPort(port);
  // Node takes an empty host for every interface.
  if (host.trim() === "") throw new InputError("--host", "it is empty; give an address such as 127.0.0.1");
  // From dist/package, where the built command lies.
  const folder = fileURLToPath(new URL(/* @vite-ignore */ "../app", import.meta.url));
  if (!existsSync(folder)) throw new InputError("", "the app is not built; run `npm run build`");
  const server = createServer(serveFiles(folder));
  if (!(await listen(server, wanted, host))) {
    if (port !== undefined || !(await listen(server, 0, host))) {
      throw new InputError("--port", `port ${wanted} is already in use; choose another, or 0 for any free port`);
    }
  }
  server.on("error", (error) => printMessage(`a connection failed: ${error.message}`));
  const { port: bound } = server.address() as AddressInfo;
  const lines = [`QNM Lab is at http://${isIPv6(host) ? `[${host}]` : host}:${bound}/`];
  if (port === undefined && bound !== wanted) {
    lines.push(
      `The usual port, ${wanted}, is busy. A browser keeps saved work by port: what you saved there is not shown here,`,
      `and what you save here comes back only with --port ${bound}.`,
    );
  }
  printLines([...lines, "Press Ctrl+C to stop."]);
}

export function addServe(program: Command): void {
  program
    .command("serve", { isDefault: true })
    .description("serve the app and print its URL (the default)")
    .option("--port <N>", `the port (default: ${DEFAULT_PORT}, or a free one if that is busy)`)
    .option("--host <H>", "the address to listen on", "127.0.0.1")
    // As the default command it also receives every misspelt one.
    .allowExcessArguments()
    .allowUnknownOption()
    .action(async (options: ServeOptions, { args }: Command): Promise<void> => {
      if (args.length === 0) return serve(options);
      if (args[0].startsWith("-")) throw new InputError("", `unknown option ${quoted(args[0])}; see qnm-lab --help`);
      const known = program.commands.map((command: Command): string => command.name()).join(", ");
      throw new InputError("", `unknown command ${quoted(args[0])}; the commands are ${known}`);
    });
}
