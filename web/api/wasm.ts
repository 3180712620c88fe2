import packed from "codetree:wasm";
import { inflateSync } from "fflate";
import { fromBase64 } from "./base64.js";

let bytes: Uint8Array | undefined;

/** The module's bytes. They are inlined because a page on disk or in a sandbox cannot fetch them. */
export function wasmBytes(): Uint8Array {
  bytes ??= inflateSync(fromBase64(packed));
  return bytes;
}
