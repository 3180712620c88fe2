import { terminatingDecimal } from "../../locales/numbers.js";
import { Translator } from "../../locales/translator.js";
import type { Exact } from "../../types/index.js";

/** Writes a share of the total as the source's own weights are written: as a count, a decimal or a fraction. */
export function weightWriter(tr: Translator, weights: readonly string[]): (share: Exact) => string {
  if (weights.every((weight) => /^\d+$/.test(weight))) {
    const total = weights.reduce((sum, weight) => sum + BigInt(weight), 0n);
    return (share) => {
      const [above = "0", below = "1"] = share.split("/");
      return tr.exact(String((BigInt(above) * total) / BigInt(below)));
    };
  }
  const fractions = weights.some((weight) => weight.includes("/") && terminatingDecimal(weight, 4) === undefined);
  const writer = fractions ? new Translator(tr.language, true) : tr;
  return (share) => writer.exact(share, 4);
}
