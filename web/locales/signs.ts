const NAMED_SIGNS: Record<string, string> = { " ": "␣", "\n": "↵", "\t": "⇥", "\u00a0": "⍽", "\x7f": "␡" };

/** A symbol with visible signs for its spaces and controls, which XML could not all hold anyway. */
export function visible(symbol: string): string {
  return symbol.replace(
    /[\p{Z}\p{Cc}\p{Cs}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufffe\uffff]/gu,
    (sign) => {
      const code = sign.charCodeAt(0);
      if (NAMED_SIGNS[sign]) return NAMED_SIGNS[sign];
      return code < 32 ? String.fromCharCode(0x2400 + code) : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    },
  );
}

/** The reverse, for the named signs that a person may type or leave in a cell. */
export function fromVisible(text: string): string {
  return Object.entries(NAMED_SIGNS)
    .reduce((result, [sign, shown]) => result.replaceAll(shown, sign), text)
    .replace(/[\u2400-\u241f]/g, (shown) => String.fromCharCode(shown.charCodeAt(0) - 0x2400));
}

/** Cuts a text to `most` characters, the last being an ellipsis. */
export function shorten(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join("")}…`;
}
