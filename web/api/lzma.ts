// Runs core/packing/lzma_module.cpp on what scripts/lzma-packing.js writes: a module's size in four bytes, then its
// streams in LZMA.

export type LzmaExports = {
  memory: WebAssembly.Memory;
  input(): number;
  start(): void;
  advance(goal: number): number;
  join(size: number): number;
  label(size: number): number;
};

/** The streams come after the place where each starts, in four bytes. */
export const STREAM_COUNT = 4;
/** About 5 ms of work. */
const SLICE = 1 << 18;

export function createLzma(code: BufferSource, input: Uint8Array): LzmaExports {
  const lzma = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as LzmaExports;
  new Uint8Array(lzma.memory.buffer).set(input, lzma.input());
  return lzma;
}

/** `pause` is awaited between slices of the work. */
export async function unpackLzma(
  code: BufferSource,
  packed: Uint8Array,
  pause?: () => Promise<void>,
): Promise<Uint8Array> {
  const size = new DataView(packed.buffer, packed.byteOffset).getUint32(0, true);
  const end = 4 * STREAM_COUNT + size;
  const lzma = createLzma(code, packed.subarray(4));
  lzma.start();
  for (let done = 0; done < end; await pause?.()) done = lzma.advance(Math.min(done + SLICE, end));
  return new Uint8Array(lzma.memory.buffer, lzma.join(size), size).slice();
}
