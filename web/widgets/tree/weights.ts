import { terminatingDecimal } from "../../locales/numbers.js";
import { Translator } from "../../locales/translator.js";
import type { Exact, Tree } from "../../types/index.js";
import type { Speech } from "../widget.js";

/** Turns a share of the total back into a count. Undefined unless the weights are counts. The shares in `tree` take one call. */
export function counter(
  { ct }: Speech,
  weights: readonly string[],
  tree?: Tree,
): ((share: Exact) => Exact) | undefined {
  const shares = [...new Set(tree?.nodes.flatMap(({ probability }) => probability ?? []))];
  const counts = ct.countsOf(weights, shares);
  if (!counts) return undefined;
  const known = new Map(shares.map((share, index) => [share, counts[index]]));
  return (share) => known.get(share) ?? ct.countsOf(weights, [share])?.[0] ?? share;
}

/** Writes a share of the total as the source's own weights are written: as a count, a decimal or a fraction. */
export function weightWriter({ ct, tr }: Speech, weights: readonly string[], tree: Tree): (share: Exact) => string {
  const count = counter({ ct, tr }, weights, tree) ?? String;
  const fractions = weights.some((weight) => weight.includes("/") && terminatingDecimal(weight, 4) === undefined);
  const writer = fractions ? new Translator(tr.language, true) : tr;
  return (share) => writer.exact(count(share), 4);
}
