/** The FILE argument that the commands share. */
import { createReadStream, existsSync } from "node:fs";
import type { Readable } from "node:stream";
import { type Command, Option } from "commander";
import { InputError } from "../scene/errors.ts";
import { isLink, isTable, sceneFromText } from "../scene/parse.ts";
import { DECIMAL_MARKS, JOINS, type TableOptions, sceneFromTable } from "../scene/table/table.ts";
import { AmbiguousTable } from "../scene/table/types.ts";
import { checkFileSize, decodeText } from "../scene/text.ts";
import type { Scene } from "../scene/types.ts";
import { printMessage } from "./output.ts";

export const FILE_HELP = "a scene file, a table of x and V, a link in quotes, or - for standard input";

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

export function addTableOptions(command: Command): Command {
  return command
    .option("--columns <X,V>", "a table's columns of x and V, by name or number", (text: string) => text.split(","))
    .addOption(new Option("--join <HOW>", "how a table's points are joined (default: linear)").choices(JOINS))
    .addOption(
      new Option("--decimal <MARK>", "a table's decimal mark, where 1,234 is in doubt").choices(DECIMAL_MARKS),
    );
}

const EXAMPLES: Record<string, string> = {
  columns: "--columns=1,2 or the like",
  decimal: "--decimal=point or --decimal=comma",
};

function readTableScene(text: string, options: TableOptions): Scene {
  try {
    const { scene, notes } = sceneFromTable(text, options);
    for (const note of notes) printMessage(`note: ${note}`);
    return scene;
  } catch (error) {
    if (error instanceof AmbiguousTable) throw new InputError("", `${error.reason} with ${EXAMPLES[error.path]}`);
    throw error instanceof InputError && error.path === "columns" ? new InputError("--columns", error.reason) : error;
  }
}

/** A link is read from its own text: nothing is fetched. */
async function readText(file: string): Promise<string> {
  if (isLink(file) && !existsSync(file)) return file;
  const bytes = await (file === "-"
    ? readBytes(process.stdin, "standard input")
    : readBytes(createReadStream(file), JSON.stringify(file)));
  return decodeText(bytes);
}

export async function readSceneArgument(file: string, options: TableOptions = {}): Promise<Scene> {
  const text = await readText(file);
  if (isTable(text)) return readTableScene(text, options);
  const stray = (["columns", "join", "decimal"] as const).find((name: keyof TableOptions) => options[name]);
  if (stray) throw new InputError(`--${stray}`, "this option is for tables, but the input is not one");
  return sceneFromText(text);
}
