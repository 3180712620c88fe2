// Packs a module for web/api/lzma.ts.
import { execFileSync } from "node:child_process";
import { importSource } from "./import-source.js";
import { moduleBytes } from "./module-files.js";

/** @type {typeof import("../web/api/lzma.js")} */
const { createLzma, STREAM_COUNT, unpackLzma } = await importSource('export * from "./web/api/lzma.js";');

/** As in core/packing/lzma_module.cpp. */
const CAPACITY = 1 << 22;
const code = moduleBytes("lzma");

/**
 * @param {Uint8Array} module
 * @returns {Buffer} the place where each stream starts, then the streams
 */
function partStreams(module) {
  const lzma = createLzma(code, module);
  const labels = new Uint8Array(lzma.memory.buffer, lzma.label(module.length), module.length);
  const streams = Array.from({ length: STREAM_COUNT }, (_, stream) => module.filter((_, at) => labels[at] === stream));
  const starts = Buffer.alloc(4 * STREAM_COUNT);
  let start = starts.length;
  for (const [index, stream] of streams.entries()) {
    starts.writeUInt32LE(start, 4 * index);
    start += stream.length;
  }
  return Buffer.concat([starts, ...streams]);
}

/**
 * @param {Uint8Array} module
 * @returns {Promise<Buffer>}
 */
export async function packLzma(module) {
  if (module.length > CAPACITY) throw new Error(`The packer takes at most ${CAPACITY} bytes.`);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(module.length);
  const settings = ["--format=raw", "--lzma1=preset=9e,dict=4MiB,lc=3,lp=0,pb=0", "-c"];
  const packed = Buffer.concat([size, execFileSync("xz", settings, { input: partStreams(module) })]);
  if (Buffer.compare(await unpackLzma(code, packed), module) !== 0)
    throw new Error("The packed bytes unpack to other bytes.");
  return packed;
}
