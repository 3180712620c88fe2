import type { Lz77Token, Lz78Token } from "../types/sequences.js";

/** The fields of encoders' results that only describe them, and would be slow to pass. */
const DESCRIPTIONS = new Set(
  "ends written flagged compact items tokenBits indexBits added steps tree parts terms suited lists rotations walk first last cumulative".split(
    " ",
  ),
);

function briefToken(token: Partial<Lz78Token & Lz77Token> | null): unknown {
  if (token?.index !== undefined) return [token.index, token.symbol];
  const isTriple = token?.distance !== undefined && token.symbol !== undefined && token.position === undefined;
  return isTriple ? [token.distance, token.length, token.symbol] : token;
}

/** What a decoder needs of its encoder's result. */
export function decoderInput(input: unknown): unknown {
  if (typeof input !== "object" || input === null || Array.isArray(input)) return input;
  const fields = Object.fromEntries(Object.entries(input).filter(([name]) => !DESCRIPTIONS.has(name)));
  const { tokens } = fields;
  return tokens
    ? { ...fields, bits: undefined, tokens: Array.isArray(tokens) ? tokens.map(briefToken) : tokens }
    : fields;
}
