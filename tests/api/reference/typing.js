// Numbers and texts as a student types them.

export const decimal = (value) => ({ value: value === Number.POSITIVE_INFINITY ? "∞" : value.toPrecision(12) });

/** Symbols of several characters are set apart by spaces. */
const separator = (symbols) => (symbols.some((symbol) => [...symbol].length > 1) ? " " : "");

export const writeText = (ranks, symbols) => ranks.map((rank) => symbols[rank]).join(separator(symbols));

/** The rank of each of the text's symbols. */
export const readText = (text, symbols) =>
  (separator(symbols) ? text.split(" ") : [...text]).map((symbol) => symbols.indexOf(symbol));

export const showSpaces = (text) => text.replaceAll(" ", "␣");

/** "(0,a) (1)" as [[0, "a"], [1, ""]], given how many numbers a token starts with. */
export const readTokens = (tokens, numbers) =>
  [...tokens.matchAll(new RegExp(`\\((\\d+(?:,\\d+){${numbers - 1}})(?:,(.))?\\)`, "gu"))].map(
    ([, fields, symbol = ""]) => [...fields.split(",").map(Number), symbol.replace("␣", " ")],
  );

export const writeTokens = (tokens) =>
  tokens.map((token) => `(${showSpaces(token.filter((field) => field !== "").join(","))})`).join(" ");
