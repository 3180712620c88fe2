import { terminatingDecimal } from "../../locales/numbers.js";
import { Translator } from "../../locales/translator.js";
import type { Exact } from "../../types/index.js";

/** Turns a share of the total back into a count. Undefined unless the weights are counts. */
export function counter(weights: readonly string[]): ((share: Exact) => Exact) | undefined {
  if (!weights.every((weight) => /^\d+$/.test(weight))) return undefined;
  const total = weights.reduce((sum, weight) => sum + BigInt(weight), 0n);
  return (share) => {
    const [above = "0", below = "1"] = share.split("/");
    return String((BigInt(above) * total) / BigInt(below));
  };
}

/** Writes a share of the total as the source's own weights are written: as a count, a decimal or a fraction. */
export function weightWriter(tr: Translator, weights: readonly string[]): (share: Exact) => string {
  const count = counter(weights) ?? String;
  const fractions = weights.some((weight) => weight.includes("/") && terminatingDecimal(weight, 4) === undefined);
  const writer = fractions ? new Translator(tr.language, true) : tr;
  return (share) => writer.exact(count(share), 4);
}
