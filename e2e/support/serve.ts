/** `serve.ts FOLDER PORT`: a plain static host for a built app, as `qnm-lab serve` is. */
import { createServer } from "node:http";
import { serveFiles } from "../../src/cli/files.ts";

const [folder, port] = process.argv.slice(2);
createServer(serveFiles(folder)).listen(Number(port), "127.0.0.1");
