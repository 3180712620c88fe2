// A decoder of raw LZMA with lc = 3, lp = 0 and pb = 0, after a size of four bytes. The module is a quarter smaller
// so than deflated, and browsers have no such decoder of their own.

// Where each group of adaptive probabilities starts.
const IS_MATCH = 0;
const IS_REPEAT = 12;
const IS_NOT_LAST = 24;
const IS_NOT_SECOND = 36;
const IS_NOT_THIRD = 48;
const IS_LONG = 60;
const SLOT = 72;
const SHORT_DISTANCE = SLOT + 4 * 64;
const ALIGNMENT = SHORT_DISTANCE + 128;
const MATCH_LENGTH = ALIGNMENT + 16;
const REPEAT_LENGTH = MATCH_LENGTH + 274;
const LITERAL = REPEAT_LENGTH + 274;

class RangeDecoder {
  readonly #input: Uint8Array;
  readonly #chances = new Uint16Array(LITERAL + 8 * 768).fill(1024);
  /** The range, then the code. In fields they would be boxed, being beyond 31 bits. */
  readonly #state = Uint32Array.of(0xffffffff, 0);
  #at = 9;

  constructor(input: Uint8Array) {
    this.#input = input;
    this.#state[1] = new DataView(input.buffer, input.byteOffset).getUint32(5);
  }

  bit(context: number): number {
    const state = this.#state;
    const range = state[0] as number;
    const code = state[1] as number;
    const chance = this.#chances[context] as number;
    const bound = (range >>> 11) * chance;
    const isOne = code >= bound;
    this.#chances[context] = isOne ? chance - (chance >> 5) : chance + ((2048 - chance) >> 5);
    this.#narrow(isOne ? range - bound : bound, isOne ? code - bound : code);
    return isOne ? 1 : 0;
  }

  evenBits(count: number): number {
    let value = 0;
    for (let left = count; left > 0; left--) {
      const half = (this.#state[0] as number) >>> 1;
      const code = this.#state[1] as number;
      value = 2 * value + Number(code >= half);
      this.#narrow(half, code >= half ? code - half : code);
    }
    return value;
  }

  /** Each bit has those before it as its context. */
  tree(contexts: number, depth: number): number {
    let node = 1;
    while (node >> depth === 0) node = 2 * node + this.bit(contexts + node);
    return node - (1 << depth);
  }

  reversedTree(contexts: number, depth: number): number {
    const forward = this.tree(contexts, depth);
    let value = 0;
    for (let place = 0; place < depth; place++) value = 2 * value + ((forward >> place) & 1);
    return value;
  }

  #narrow(range: number, code: number): void {
    const needsByte = range < 0x1000000;
    this.#state[0] = needsByte ? range << 8 : range;
    this.#state[1] = needsByte ? (code << 8) | (this.#input[this.#at++] ?? 0) : code;
  }
}

function readLength(coder: RangeDecoder, contexts: number): number {
  if (!coder.bit(contexts)) return 2 + coder.tree(contexts + 2, 3);
  return coder.bit(contexts + 1) ? 18 + coder.tree(contexts + 18, 8) : 10 + coder.tree(contexts + 10, 3);
}

function readDistance(coder: RangeDecoder, length: number): number {
  const slot = coder.tree(SLOT + 64 * Math.min(length - 2, 3), 6);
  if (slot < 4) return 1 + slot;
  const width = (slot >> 1) - 1;
  const base = (2 | (slot & 1)) << width;
  if (slot < 14) return 1 + base + coder.reversedTree(SHORT_DISTANCE + base - slot, width);
  return 1 + base + 16 * coder.evenBits(width - 4) + coder.reversedTree(ALIGNMENT, 4);
}

/** After a match, the byte that would have gone on with it is the context, for as long as they agree. */
function readLiteral(coder: RangeDecoder, previous: number, expected: number | undefined): number {
  const contexts = LITERAL + 768 * (previous >> 5);
  let node = 1;
  for (let place = 7, agrees = expected !== undefined; place >= 0; place--) {
    const guess = ((expected ?? 0) >> place) & 1;
    const bit = coder.bit(contexts + node + (agrees ? 256 + 256 * guess : 0));
    agrees &&= bit === guess;
    node = 2 * node + bit;
  }
  return node - 256;
}

/** Yields now and then, so that the caller can let the page breathe. */
export function* unpackLzma(packed: Uint8Array): Generator<undefined, Uint8Array> {
  const output = new Uint8Array(new DataView(packed.buffer, packed.byteOffset).getUint32(0, true));
  const coder = new RangeDecoder(packed);
  const distances = Int32Array.of(1, 1, 1, 1);
  let at = 0;
  // Sums up the last few tokens. Below 7, the last was a literal.
  let history = 0;

  const readMatch = (): number => {
    const wasLiteral = history < 7;
    if (!coder.bit(IS_REPEAT + history)) {
      const length = readLength(coder, MATCH_LENGTH);
      distances.copyWithin(1, 0)[0] = readDistance(coder, length);
      history = wasLiteral ? 7 : 10;
      return length;
    }
    if (coder.bit(IS_NOT_LAST + history)) {
      const rank = coder.bit(IS_NOT_SECOND + history) ? 2 + coder.bit(IS_NOT_THIRD + history) : 1;
      const distance = distances[rank] as number;
      distances.copyWithin(1, 0, rank)[0] = distance;
    } else if (!coder.bit(IS_LONG + history)) {
      history = wasLiteral ? 9 : 11;
      return 1;
    }
    history = wasLiteral ? 8 : 11;
    return readLength(coder, REPEAT_LENGTH);
  };

  const readUpTo = (end: number): void => {
    while (at < end) {
      if (coder.bit(IS_MATCH + history)) {
        const stop = readMatch() + at;
        for (const distance = distances[0] as number; at < stop; at++) output[at] = output[at - distance] as number;
      } else {
        const expected = history < 7 ? undefined : output[at - (distances[0] as number)];
        output[at] = readLiteral(coder, at === 0 ? 0 : (output[at - 1] as number), expected);
        at++;
        history = history < 4 ? 0 : history - (history < 10 ? 3 : 6);
      }
    }
  };

  for (; at < output.length; yield) readUpTo(Math.min(at + 65_536, output.length));
  return output;
}
