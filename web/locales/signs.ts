const NAMED_SIGNS: Record<string, string> = { " ": "␣", "\n": "↵", "\t": "⇥", "\u00a0": "⍽", "\x7f": "␡" };
const NAMED_CHARACTERS = Object.fromEntries(Object.entries(NAMED_SIGNS).map(([character, sign]) => [sign, character]));
const CONTROL_PICTURES = 0x2400;

const INVISIBLE = /[\p{Z}\p{Cc}\p{Cf}\p{Cs}\p{DI}\p{NChar}\u2800]/u;
/** What stands for another character, here and in the core's reader of tables. */
const NAME = /[␣↵⇥⍽␡\u2400-\u241f]|U\+[0-9A-F]{4,6}/g;

export const codePoint = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

function nameOf(character: string): string {
  const code = character.charCodeAt(0);
  return NAMED_SIGNS[character] ?? (code < 32 ? String.fromCharCode(CONTROL_PICTURES + code) : codePoint(character));
}

/** Names what cannot be seen, and the characters at `offsets`. */
function named(text: string, offsets: readonly number[]): string {
  const forced = new Set(offsets);
  let lastName: string | undefined = "";
  return text.replace(/./gsu, (character, offset) => {
    const lacksBase = lastName !== undefined && /\p{M}/u.test(character);
    const extendsName = lastName?.startsWith("U+") && /[0-9A-F]/.test(character);
    lastName =
      lacksBase || extendsName || forced.has(offset) || INVISIBLE.test(character) ? nameOf(character) : undefined;
    return lastName ?? character;
  });
}

/**
 * A symbol with a name for each character that cannot be seen, which XML could not all hold anyway.
 * What only looks like a name is named too, so that two symbols never look alike and `fromVisible` undoes it.
 */
export function visible(symbol: string): string {
  if (/^\w*$/.test(symbol)) return symbol;
  return named(
    symbol,
    Array.from(symbol.matchAll(NAME), ({ index }) => index),
  );
}

/** The same for text that may be written with ␣ already, as by a teacher: names are left alone. */
export const legible = (text: string): string => named(text, []);

export function fromVisible(text: string): string {
  return text.replace(NAME, (name) => {
    if (name.length === 1) return NAMED_CHARACTERS[name] ?? String.fromCharCode(name.charCodeAt(0) - CONTROL_PICTURES);
    const code = Number.parseInt(name.slice(2), 16);
    return code > 0x10ffff ? name : String.fromCodePoint(code);
  });
}

/** Cuts a text to `most` characters, the last being an ellipsis. */
export function shorten(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 2)];
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join("")}…`;
}

/** French puts a space before some marks, where a line must not break. */
export const withFixedSpaces = (text: string): string => text.replace(/ (?=[:;?!%»])|(?<=«) /g, "\u00a0");
