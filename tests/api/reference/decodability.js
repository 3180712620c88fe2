// Prefixes, dangling suffixes and readings.

export const isPrefixFree = (words) =>
  words.every((word, index) => words.every((other, at) => at === index || !other.startsWith(word)));

/** A⁻¹B */
const quotient = (prefixes, words) =>
  prefixes.flatMap((prefix) =>
    words.filter((word) => word.startsWith(prefix)).map((word) => word.slice(prefix.length)),
  );

const toSet = (words) => [...new Set(words)].sort();

/** The Sardinas-Patterson sets, up to the first that holds the empty word, is empty or repeats. */
export function danglingSets(code) {
  const sets = [];
  let set = toSet(quotient(code, code).filter(Boolean));
  while (set.length > 0 && !set.includes("") && !sets.some((earlier) => earlier.join() === set.join())) {
    sets.push(set);
    set = toSet([...quotient(code, set), ...quotient(set, code)]);
  }
  return [...sets, set];
}

/** A string with two readings, or null. Two readings that start differently race until they end together. */
export function ambiguousString(code) {
  const races = code.flatMap((ahead, index) =>
    code.filter((behind, at) => at !== index && ahead.startsWith(behind)).map((behind) => [ahead, behind]),
  );
  const leads = new Set();
  for (const [ahead, behind] of races) {
    const lead = ahead.slice(behind.length);
    if (lead === "") return ahead;
    if (leads.has(lead)) continue;
    leads.add(lead);
    for (const word of code) {
      if (lead.startsWith(word)) races.push([ahead, behind + word]);
      else if (word.startsWith(lead)) races.push([behind + word, ahead]);
    }
  }
  return null;
}

/** Every way to read the digits, as lists of ranks in the code. */
export function readings(digits, code) {
  if (digits === "") return [[]];
  return code.flatMap((word, rank) =>
    word && digits.startsWith(word) ? readings(digits.slice(word.length), code).map((rest) => [rank, ...rest]) : [],
  );
}
