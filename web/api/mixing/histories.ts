// The bits that followed a context, summed up in a byte: how many zeros, how many ones, and which came last.

/** The most that the larger count reaches, by the smaller count. */
const CEILINGS = [40, 24, 12, 8, 6, 5];

type History = [zeros: number, ones: number, last: number];

function after([zeros, ones]: History, bit: number): History {
  const [same, other] = bit ? [ones + 1, zeros] : [zeros + 1, ones];
  // What the new bit belies counts for less.
  const faded = other > 2 ? Math.min(5, (other + 3) >> 1) : other;
  const capped = Math.min(same, CEILINGS[faded] as number);
  return bit ? [faded, capped, 1] : [capped, faded, 0];
}

/** History 0 is the empty one. `nextHistory` is indexed by twice a history plus a bit. */
export function listHistories(): { counts: History[]; nextHistory: Uint8Array } {
  const histories: History[] = [[0, 0, 0]];
  const numbers = new Map<string, number>();
  const next = new Uint8Array(512);
  for (let index = 0; index < 2 * histories.length; index++) {
    const history = after(histories[index >> 1] as History, index & 1);
    if (!numbers.has(`${history}`)) numbers.set(`${history}`, histories.push(history) - 1);
    next[index] = numbers.get(`${history}`) as number;
  }
  return { counts: histories, nextHistory: next };
}
