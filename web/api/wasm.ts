// The modules are inlined, because a page on disk or in a sandbox cannot fetch them.
import type createModule from "codetree:core";
import lzmaCode from "codetree:lzma";
import { fromBase64 } from "./bytes.js";
import { unpackLzma } from "./lzma.js";

/** A compiled module, and the script that Emscripten wrote for it. */
export interface ModuleFiles {
  create: typeof createModule;
  bytes: Uint8Array;
}

/** `pause` is awaited between slices of the work. */
export async function unpackModule(
  create: ModuleFiles["create"],
  packed: string,
  pause?: () => Promise<void>,
): Promise<ModuleFiles> {
  return { create, bytes: await unpackLzma(fromBase64(lzmaCode), fromBase64(packed), pause) };
}
