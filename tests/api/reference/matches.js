// LZ77 and LZSS under every convention, by trying each distance. A token is [distance, length, symbol], with 0, 0 or "" for what it lacks.

export function cut(text, { lzss, window, lookahead, minMatch = 2, overlap = true, positions }) {
  const tokens = [];
  for (let at = 0; at < text.length; at += tokens.at(-1)[1] + tokens.at(-1)[2].length) {
    let best = [0, 0];
    for (let distance = 1; distance <= Math.min(window, at); distance++) {
      const most = Math.min(Math.min(lookahead, text.length - at) - (lzss ? 0 : 1), overlap ? text.length : distance);
      let length = 0;
      while (length < most && text[at + length] === text[at + length - distance]) length++;
      if (length > best[1] || (length > 0 && length === best[1] && positions === "absolute")) best = [distance, length];
    }
    tokens.push(!lzss ? [...best, text[at + best[1]]] : best[1] >= minMatch ? [...best, ""] : [0, 0, text[at]]);
  }
  return tokens;
}

/** From distances to positions, or back. */
export function placed(tokens, { positions, firstPosition = 0 }) {
  let at = firstPosition;
  return tokens.map(([reference, length, symbol]) => {
    const token = [positions === "absolute" && length > 0 ? at - reference : reference, length, symbol];
    at += length + symbol.length;
    return token;
  });
}

const binary = (number, width) => number.toString(2).padStart(width, "0");

export function written(tokens, { lzss, fields, alphabet, literalFlag = 1 }) {
  return tokens
    .map(([reference, length, symbol]) => {
      if (!fields) return !lzss ? `(${reference},${length},${symbol})` : symbol || `(${reference},${length})`;
      const match = binary(reference, fields[0]) + binary(length, fields[1]);
      const letter = symbol && binary(fields[2] < 7 ? alphabet.indexOf(symbol) : symbol.charCodeAt(0), fields[2]);
      return !lzss ? match + letter : symbol ? literalFlag + letter : 1 - literalFlag + match;
    })
    .join(" ");
}

/** Tokens with spaces between them, as `written` gives them. */
export function read(typed, { lzss, fields, alphabet, literalFlag = 1 }) {
  return typed.split(" ").map((item) => {
    if (!fields) {
      const [reference, length, symbol = ""] = item.length === 1 ? [0, 0, item] : item.slice(1, -1).split(",");
      return [Number(reference), Number(length), symbol];
    }
    const bits = [...item];
    const take = (width) => Number.parseInt(bits.splice(0, width).join(""), 2);
    const isLiteral = lzss && take(1) === literalFlag;
    const match = isLiteral ? [0, 0] : [take(fields[0]), take(fields[1])];
    const symbol =
      bits.length === 0 ? "" : fields[2] < 7 ? alphabet[take(fields[2])] : String.fromCharCode(take(fields[2]));
    return [...match, symbol];
  });
}
