import createModule from "codetree:core";
import lzmaCode from "codetree:lzma";
import packed from "codetree:wasm";
import { fromBase64 } from "./bytes.js";
import { unpackLzma } from "./lzma.js";
import type { ModuleFiles } from "./wasm.js";

let files: Promise<ModuleFiles> | undefined;

/** `pause` is awaited between slices of the work. */
export function wholeModule(pause?: () => Promise<void>): Promise<ModuleFiles> {
  files ??= unpackLzma(fromBase64(lzmaCode), fromBase64(packed), pause).then((bytes) => ({
    create: createModule,
    bytes,
  }));
  return files;
}
