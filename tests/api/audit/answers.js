// Numbers as students round them, and the constants worth trying on a whole class.

/** Halves go up, as by hand, even where the binary value falls just short. */
const nudged = (value) => value * (1 + 1e-12);

export const significant = (value, digits) => ({ value: nudged(value).toPrecision(digits) });
export const threeDecimals = (value) => Number(nudged(value).toFixed(3));

/** Node 20 has no Map.groupBy. */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** The distinct values, the commonest first. */
export function byFrequency(values) {
  const groups = groupBy(values, (value) => JSON.stringify(value));
  return [...groups.values()].sort((a, b) => b.length - a.length).map(([value]) => value);
}

const highest = (items, count, measure) =>
  items
    .map((item) => [item, measure(item)])
    .sort(([, a], [, b]) => b - a)
    .slice(0, count)
    .map(([item]) => item);

/** The commonest roundings, and the middles of the most crowded stretches, whatever the tolerance may be. */
function numberConstants(values) {
  const rounded = (digits) => byFrequency(values.map((value) => significant(value, digits))).slice(0, 3);
  const crowded = (share) =>
    highest(values, 1, (middle) => values.filter((value) => Math.abs(value - middle) <= share * middle).length);
  return [...rounded(3), ...rounded(2), ...[0.003, 0.01, 0.03].flatMap(crowded).map((value) => significant(value, 4))];
}

/** The texts that share the most of their start with the others, and the commonest part at each place. */
function textConstants(texts) {
  const separator = ["\n", " "].find((each) => texts.some((text) => text.includes(each))) ?? "";
  const lists = texts.map((text) => text.split(separator));
  const sharedStart = (guess, list) => {
    const at = list.findIndex((part, place) => part !== guess[place]);
    return at < 0 ? 1 : at / list.length;
  };
  const starts = highest(lists, 3, (guess) => lists.reduce((total, list) => total + sharedStart(guess, list), 0));
  const majority = starts[0].map((_, place) => byFrequency(lists.flatMap((list) => list[place] ?? []))[0]);
  const half = starts[0].slice(0, Math.ceil(starts[0].length / 2));
  return [...starts, half, majority].map((list) => list.join(separator));
}

/** The constants most likely to score, given everyone's right answer. */
export function likelyConstants(answers) {
  const commonest = byFrequency(answers);
  if (answers.every((answer) => "value" in answer))
    return byFrequency([commonest[0], ...numberConstants(answers.map(({ value }) => Number(value)))]);
  const typed = answers.map(Object.entries).filter(([[, text], more]) => typeof text === "string" && !more);
  const texts = typed.length > 0 ? textConstants(typed.map(([[, text]]) => text)) : [];
  return byFrequency([...commonest.slice(0, 5), ...texts.map((text) => ({ [typed[0][0][0]]: text }))]);
}
