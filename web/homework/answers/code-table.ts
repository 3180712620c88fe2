import { legible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { PosedQuestion } from "../../types/index.js";
import { across } from "../../widgets/across.js";
import type { Content } from "../../widgets/controls.js";
import { spelled } from "./kind.js";

export function codeTable(tr: Translator, { symbols = [] }: PosedQuestion, codewords: readonly unknown[]): Content {
  return across(
    [tr.t(terms.symbol), tr.t(terms.codeword)],
    symbols.map((symbol, index) => [legible(symbol), spelled(codewords[index]) || "—"]),
  );
}
