// LZ77. A token is [distance, length, symbol].

/** Takes the nearest of the longest matches that leave a symbol to send. Some courses forbid the `overlap`. */
export function encode(text, window, lookahead, overlap = true) {
  const symbols = [...text];
  const tokens = [];
  for (let at = 0; at < symbols.length; at += tokens.at(-1)[1] + 1) {
    const longest = Math.min(lookahead, symbols.length - at) - 1;
    let best = [0, 0];
    for (let distance = 1; distance <= Math.min(window, at); distance++) {
      let length = 0;
      const most = overlap ? longest : Math.min(longest, distance);
      while (length < most && symbols[at + length] === symbols[at + length - distance]) length++;
      if (length > best[1]) best = [distance, length];
    }
    tokens.push([...best, symbols[at + best[1]]]);
  }
  return tokens;
}

export function decode(tokens) {
  const symbols = [];
  for (const [distance, length, symbol] of tokens) {
    for (let copied = 0; copied < length; copied++) symbols.push(symbols.at(-distance));
    symbols.push(...symbol);
  }
  return symbols.join("");
}
