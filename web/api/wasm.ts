import packed from "codetree:wasm";
import { fromBase64, joinChunks } from "./bytes.js";

let bytes: Promise<Uint8Array> | undefined;

async function inflate(): Promise<Uint8Array> {
  // The platform's own inflater takes a fifth of the time of one in JavaScript that has not warmed up.
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  void writer.write(fromBase64(packed)).then(() => writer.close());
  const chunks: Uint8Array[] = [];
  for (const reader = readable.getReader(); ; ) {
    const { value } = await reader.read();
    if (!value) return joinChunks(chunks);
    chunks.push(value);
  }
}

/** The module's bytes. They are inlined because a page on disk or in a sandbox cannot fetch them. */
export function wasmBytes(): Promise<Uint8Array> {
  bytes ??= inflate();
  return bytes;
}
