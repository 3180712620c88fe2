// The symbols of a posed question's text, counted here.

/** From each block to its count, in order of first appearance. */
export function countsOf({ text, blockLength = 1 }) {
  const counts = new Map();
  for (const block of text.match(new RegExp(`.{1,${blockLength}}`, "gsu")))
    counts.set(block, (counts.get(block) ?? 0) + 1);
  return counts;
}
