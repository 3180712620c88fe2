// Files and streams for the command: nothing is overwritten unasked, and no partial file is left.
import { existsSync, linkSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { CodetreeError } from "../api/error.js";
import type { Codetree, ProgressListener } from "../types/index.js";

function fileError(name: string, error: unknown): CodetreeError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "EEXIST") return new CodetreeError("file-exists", { name });
  return new CodetreeError("file-failed", { name, cause: /^\w+: ([^,]+)/.exec(message)?.[1] ?? message });
}

/** `-` is standard input. A file past the limit is refused before it is read. */
export async function readBytes(ct: Codetree, name: string): Promise<Uint8Array> {
  const checkSize = (size: number): void => {
    if (size > ct.limits()["limit-container"])
      throw new CodetreeError("limit", { what: "limit-file", maximum: ct.limits()["limit-file"] });
  };
  if (name === "-") {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of process.stdin) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }
  try {
    checkSize(statSync(name).size);
    return readFileSync(name);
  } catch (error) {
    throw error instanceof CodetreeError ? error : fileError(name, error);
  }
}

export async function readText(ct: Codetree, name: string): Promise<string> {
  return ct.readText(await readBytes(ct, name)).text;
}

/** Lets a command stop before long work whose result it could not write. */
export function checkWritable(name: string, force = false): void {
  if (name !== "-" && !force && existsSync(name)) throw new CodetreeError("file-exists", { name });
}

/** Writes beside the file, and then gives it its name in one step. */
export function writeOutput(name: string, content: string | Uint8Array, force = false): void {
  if (name === "-") {
    process.stdout.write(content);
    return;
  }
  checkWritable(name, force);
  const draft = `${name}.${process.pid}.part`;
  try {
    // A device such as /dev/null must be written to, not replaced.
    if (force && existsSync(name) && !statSync(name).isFile()) {
      writeFileSync(name, content);
      return;
    }
    writeFileSync(draft, content, { flag: "wx" });
    if (force || !linkIfAble(draft, name)) renameSync(draft, name);
  } catch (error) {
    throw fileError(name, error);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Unlike a rename, a link fails if the name was taken meanwhile. Some file systems have none. */
function linkIfAble(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") throw error;
    return false;
  }
}

/** Reports on standard error once work has taken a second: on one line at a terminal, and by tenths in a log. */
export function progressReporter(label: string): { onProgress: ProgressListener; done(): void } {
  const started = Date.now();
  const grain = process.stderr.isTTY ? 1 : 10;
  let shown = -1;
  return {
    onProgress: (fraction) => {
      const percent = grain * Math.floor((100 * fraction) / grain);
      if (percent === shown || Date.now() - started < 1000) return;
      shown = percent;
      process.stderr.write(`${label} ${percent}%${process.stderr.isTTY ? "\r" : "\n"}`);
    },
    done: () => {
      if (shown >= 0 && process.stderr.isTTY) process.stderr.write("\x1b[K");
    },
  };
}
