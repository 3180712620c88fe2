export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The best time of each work, in milliseconds. They take turns, so that a slow spell of the machine falls on all of
 * them; and whatever disturbs a run only lengthens it, so the best is the steadiest. A first round warms up.
 */
export function race(works, rounds = 9) {
  const best = works.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round <= rounds; round++)
    for (const [index, work] of works.entries()) {
      globalThis.gc?.();
      const started = performance.now();
      work();
      if (round > 0) best[index] = Math.min(best[index], performance.now() - started);
    }
  return best;
}

export const time = (work, rounds) => race([work], rounds)[0];

export const sizeOf = (result) => JSON.stringify(result).length;

let missed = 0;

export function report(name, value, unit, { atMost, atLeast } = {}) {
  const isMet = !(value > atMost) && !(value < atLeast);
  const target = atMost !== undefined ? `at most ${atMost}` : atLeast !== undefined ? `at least ${atLeast}` : "";
  if (!isMet) missed++;
  console.log(
    `  ${name.padEnd(58)} ${`${Number(value.toPrecision(3))} ${unit}`.padEnd(13)} ${target}${isMet ? "" : "  MISSED"}`.trimEnd(),
  );
}

export function summarize() {
  console.log(missed === 0 ? "\nEvery target is met." : `\n${missed} missed.`);
  return missed === 0 ? 0 : 1;
}

export function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Made-up words with English letter frequencies, drawn by Zipf's law, with capitals and punctuation. */
export function seededText(size) {
  const random = seededRandom(1);
  const letters =
    "eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbvkjxqz";
  const pick = (items) => items[Math.floor(random() * items.length)];
  const words = Array.from({ length: 20_000 }, (_, rank) =>
    Array.from({ length: 2 + random() * Math.log2(rank + 2) * 0.7 }, () => pick(letters)).join(""),
  );
  const text = Buffer.alloc(size);
  for (let at = 0; at < size; ) {
    const word = words[Math.floor(words.length ** random()) - 1];
    at += text.write(
      (random() < 0.05 ? word[0].toUpperCase() + word.slice(1) : word) +
        (random() < 0.15 ? pick([", ", ". ", ".\n", "; ", "\n", "! "]) : " "),
      at,
    );
  }
  return text;
}
