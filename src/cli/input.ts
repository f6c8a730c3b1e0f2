/** The FILE argument that the commands share. */
import { createReadStream, existsSync } from "node:fs";
import type { Readable } from "node:stream";
import { InputError } from "../scene/errors.ts";
import { isLink, sceneFromText } from "../scene/parse.ts";
import { checkFileSize, decodeText } from "../scene/text.ts";
import type { Scene } from "../scene/types.ts";

export const FILE_HELP = "a scene file, a link in quotes, or - for standard input";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENAMETOOLONG: "the name is too long for a file",
};

/** In pieces, because a pipe has no size to check beforehand. */
async function readBytes(stream: Readable, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError("", `cannot read ${name}: ${CAUSES[code ?? ""] ?? message}`);
  }
  return Buffer.concat(chunks);
}

/** A link is read from its own text: nothing is fetched. */
export async function readSceneArgument(file: string): Promise<Scene> {
  if (isLink(file) && !existsSync(file)) return sceneFromText(file);
  const bytes = await (file === "-"
    ? readBytes(process.stdin, "standard input")
    : readBytes(createReadStream(file), JSON.stringify(file)));
  return sceneFromText(decodeText(bytes));
}
