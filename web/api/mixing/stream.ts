// Runs mixer.wasm and walk.wasm on what scripts/pack.js writes: the sizes of a text and of a module and a first
// state, of four bytes each, then decisions coded with rANS. The module comes last, and gains from what the text taught.
import { plantTrees } from "./code-trees.js";

export type MixerExports = {
  memory: WebAssembly.Memory;
  start(state: number): number;
  tree(tree: number): number;
  level(a: number, b: number, c: number, d: number, broad: number): number;
  text(size: number): number;
};

type WalkExports = { memory: WebAssembly.Memory; advance(goal: number): number; bytes(): number };

/** Only called when packing. */
export type Packer = { byte(tree: number): number; decision(chanceOfOne: number, bit: number): void };

/** About 10 ms of work. */
const SLICE = 1 << 15;

export function createMixer(code: BufferSource, packer: Packer = { byte: () => 0, decision() {} }): MixerExports {
  return new WebAssembly.Instance(new WebAssembly.Module(code), { packer }).exports as MixerExports;
}

/** `pause` is awaited between slices of the work. */
export async function walkModule(
  code: BufferSource,
  mixer: MixerExports,
  size: number,
  pause?: () => Promise<void>,
): Promise<Uint8Array> {
  const walk = (await WebAssembly.instantiate(code, { mixer })).instance.exports as WalkExports;
  for (let done = 0; done < size; await pause?.()) done = walk.advance(Math.min(done + SLICE, size));
  return new Uint8Array(walk.memory.buffer, walk.bytes(), size).slice();
}

export interface Unpacked {
  text: Uint8Array;
  /** Unpacks the module at the first call. */
  module(pause?: () => Promise<void>): Promise<Uint8Array>;
}

export function unpack(packed: Uint8Array, mixerCode: BufferSource, walkCode: BufferSource): Unpacked {
  const header = new DataView(packed.buffer, packed.byteOffset);
  let mixer: MixerExports | undefined = createMixer(mixerCode);
  new Uint8Array(mixer.memory.buffer).set(packed.subarray(12), mixer.start(header.getUint32(8)));
  plantTrees(mixer);
  const [textSize, moduleSize] = [header.getUint32(0), header.getUint32(4)];
  let bytes: Promise<Uint8Array>;
  return {
    text: new Uint8Array(mixer.memory.buffer, mixer.text(textSize), textSize).slice(),
    module(pause) {
      if (mixer) bytes = walkModule(walkCode, mixer, moduleSize, pause);
      // Frees its tables.
      mixer = undefined;
      return bytes;
    },
  };
}
