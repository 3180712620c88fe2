// Coders whose name stands for a part with some settings.
import { integerNames } from "../../locales/coder-names.js";
import type { Cargo } from "../../widgets/widget.js";
import { receivedSource } from "../shared/cargo.js";
import { encoding } from "../shared/coder-state.js";

type Opening = [method: string, settings: object];

export function partNamed(name: string): Opening {
  if (Object.hasOwn(integerNames, name)) return ["integers", { code: name, step: null }];
  if (name === "adaptive-arithmetic") return ["arithmetic", { adaptive: true, order: 0, step: null }];
  if (name === "adaptive-context") return ["arithmetic", { adaptive: true, order: 1, step: null }];
  return [name, {}];
}

/** A coder with the settings that the comparison gave it, which its message names. */
export function comparedPart({ coder, counted }: NonNullable<Cargo["compared"]>, text: string): Opening {
  const [method, settings] = partNamed(coder);
  const { bits, distance, length, symbol, minMatch, start } = counted;
  const fields = {
    asBits: true,
    window: null,
    lookahead: null,
    distanceBits: distance,
    lengthBits: length,
    symbolBits: symbol,
  };
  const symbols = [...new Set(text)];
  const learning = {
    source: receivedSource({ source: { symbols, weights: symbols.map(() => "1") } }),
    coder: encoding(text),
  };
  const own: Partial<Record<typeof coder, object>> = {
    tunstall: { length: bits },
    markov: { walk: "coding" },
    "adaptive-arithmetic": learning,
    "adaptive-context": learning,
    lz77: fields,
    lzss: { ...fields, minMatch },
    lz78: { indexWidth: "growing" },
    rans: { start: String(start) },
    "run-length": { countBits: length, symbolBits: symbol },
  };
  return [method, { ...settings, ...own[coder] }];
}
