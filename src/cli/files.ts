/** Serves a folder so that no request can end the process. */
import type { RequestListener } from "node:http";
import type { Readable } from "node:stream";
import sirv from "sirv";

/** sirv misreads every other form, or throws. HTTP lets a server ignore a range and send the whole file. */
function isPlainRange(range: string): boolean {
  const [, first, last] = /^bytes=(\d{1,15})-([1-9]\d{0,14})?$/.exec(range) ?? [];
  return first !== undefined && (last === undefined || Number(first) <= Number(last));
}

export function serveFiles(folder: string): RequestListener {
  // `dev` looks at the disk on each request, so that a rebuild needs no restart.
  const answer = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    if (!isPlainRange(request.headers.range ?? "")) delete request.headers.range;
    // sirv neither hears of a file that cannot be read, nor closes one that the client stopped reading.
    response.on("pipe", (file: Readable) => {
      file.on("error", () => response.destroy());
      response.on("close", () => file.destroy());
    });
    try {
      answer(request, response);
    } catch {
      // As when a rebuild removes the file between two looks at it.
      response.destroy();
    }
  };
}
