// JSON as a short text that survives a URL or an e-mail: deflated with a checksum, in URL-safe base 64.
import { Gunzip, gzipSync, strToU8 } from "fflate";
import { fromBase64, joinChunks, toBase64Url } from "./bytes.js";
import { CodetreeError } from "./error.js";

export function pack(value: unknown): string {
  const json = strToU8(JSON.stringify(value));
  // Long runs of digits make the thorough levels slow enough to feel.
  return toBase64Url(gzipSync(json, { mtime: 0, level: json.length > 100_000 ? 2 : 9 }));
}

/** Inflates a little at a time, so that a bomb is refused before it takes any room. */
function inflate(packed: Uint8Array, maximum: number): Uint8Array {
  const claimed = new DataView(packed.buffer).getUint32(packed.length - 4, true);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Gunzip((chunk) => {
    size += chunk.length;
    if (size > maximum) throw new CodetreeError("limit", { what: "limit-unpacked", maximum });
    if (claimed <= maximum) chunks.push(chunk);
  });
  for (let start = 0; start < packed.length; start += 4096)
    inflater.push(packed.subarray(start, start + 4096), start + 4096 >= packed.length);
  return joinChunks(chunks);
}

/** Throws `damaged` as the error's code if the text was cut or altered. Spaces and line breaks are ignored. */
export function unpack(text: string, maximum: number, damaged: string): unknown {
  try {
    const packed = fromBase64(text.replace(/\s/g, ""));
    const bytes = inflate(packed, maximum);
    // fflate writes gzip's checksum but never reads it, so it is asked to write it again.
    const trailer = gzipSync(bytes, { level: 0 }).subarray(-8);
    if (!trailer.every((byte, index) => byte === packed.at(index - 8))) throw new CodetreeError(damaged);
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw error instanceof CodetreeError ? error : new CodetreeError(damaged);
  }
}
