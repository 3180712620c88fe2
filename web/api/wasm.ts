// The modules are inlined, because a page on disk or in a sandbox cannot fetch them.
import type createModule from "codetree:core";
import { fromBase64 } from "./bytes.js";
import { unpackLzma } from "./lzma.js";
import { joinStreams } from "./wasm-streams.js";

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
  for (const slices = unpackLzma(fromBase64(packed)); ; await pause?.()) {
    const { value: bytes } = slices.next();
    if (bytes) return { create, bytes: joinStreams(bytes) };
  }
}
