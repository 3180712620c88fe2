// What the models of text and of code share. A model tells its coder what it knows of the next byte, and is handed that
// byte in return. So the same model runs in the build, which packs, and in the page, which unpacks.
// Constants of inner loops are enums, which esbuild inlines.

export enum Family {
  other = 0,
  text = 1,
  opcode = 2,
  local = 3,
  constant = 4,
  callee = 5,
  count = 6,
}

/** The first number of each group of code trees. A byte costs one decision for each level of its tree. */
export enum Tree {
  lengths = 0,
  number = 1,
  constant = 2,
  callee = 8,
  text = 16,
  opcode = 64,
  operand = 320,
  count = operand + 512,
}

export enum Guess {
  none = -1,
  /** A guess trusted this much or more is first tried whole, in one decision. Trust is below 256. */
  sure = 128,
}

export interface Coder {
  /** Hashes of what precedes the next byte. The first is for a context that is often seen. */
  readonly contexts: Int32Array;
  /** The bytes of a family share what is learnt of how far to trust each context and each guess. */
  next(family: number, tree: number, guess: number, trust: number): number;
}

/** Fills `bytes` from its start. */
export type Model = (coder: Coder, bytes: Uint8Array) => void;

export const hash = (sum: number, value: number): number => (Math.imul(sum ^ (sum >>> 15), 0x2c1b3c6d) + value) | 0;

export function setContexts(contexts: Int32Array, broad: number, a: number, b: number, c: number, d: number): void {
  contexts[0] = broad;
  contexts[1] = a;
  contexts[2] = b;
  contexts[3] = c;
  contexts[4] = d;
}

/** Remembers, for each hash, the last place where it was seen. */
export class LastPlaces {
  readonly #places = new Int32Array(1 << 17);

  swap(sum: number, place: number): number {
    const slot = Math.imul(sum, 0x9e3779b1) >>> 15;
    const last = this.#places[slot] as number;
    this.#places[slot] = place;
    return last;
  }
}

/** How many items, up to 32, are the same before both places. */
export function sharedLength(items: Uint8Array | Int32Array, earlier: number, later: number): number {
  let length = 0;
  while (length < 32 && length < earlier && items[earlier - 1 - length] === items[later - 1 - length]) length++;
  return length;
}
