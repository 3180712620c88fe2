// Reads what scripts/pack.js writes: a size and a first state, of four bytes each, then decisions coded with rANS.
import { fromBase64 } from "../bytes.js";
import { type BitCoder, Bits, createMixer } from "./mixer.js";
import type { Model } from "./model.js";
import { plantTrees } from "./tree-model.js";

/** The state stays between this and 256 times this. */
export enum State {
  least = 1 << 22,
}

class BitReader implements BitCoder {
  readonly #input: Uint8Array;
  #state = 0;
  #at = 8;

  constructor(input: Uint8Array, state: number) {
    this.#input = input;
    this.#state = state | 0;
  }

  code(chanceOfOne: number): number {
    const slot = this.#state & ((1 << Bits.chance) - 1);
    const share = (this.#state >> Bits.chance) * chanceOfOne;
    // All ones for a one. A branch here would often be mispredicted.
    const mask = (slot - chanceOfOne) >> 31;
    let state = ((share + slot) & mask) | ((this.#state - share - chanceOfOne) & ~mask);
    while (state < State.least) state = (state << 8) | (this.#input[this.#at++] as number);
    this.#state = state;
    return mask & 1;
  }
}

const mixer = createMixer();

/** `packed` is in base 64, and was packed with the same model. */
export function unpack(packed: string, model: Model): Uint8Array {
  const input = fromBase64(packed);
  const header = new DataView(input.buffer);
  const bytes = new Uint8Array(header.getUint32(0));
  mixer.start(new BitReader(input, header.getUint32(4)));
  plantTrees(mixer, mixer);
  model(mixer, bytes);
  return bytes;
}
