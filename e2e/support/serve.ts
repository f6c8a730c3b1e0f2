/** `serve.ts FOLDER PORT`: a plain static host for a built app, as `qnm-lab serve` is. */
import { createServer } from "node:http";
import sirv from "sirv";

const [folder, port] = process.argv.slice(2);
createServer(sirv(folder, { dev: true, etag: true })).listen(Number(port), "127.0.0.1");
