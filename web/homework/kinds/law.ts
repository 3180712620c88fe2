import { terms } from "../../locales/terms.js";
import { dataField } from "./data-field.js";
import type { Kind } from "./kind.js";

export const law: Kind<[symbol: string, weight: string][]> = {
  edit: dataField("A 0.5; B 0.3; C 0.2"),
  symbols: (rows) => rows.map(([symbol]) => symbol),
  row(rows, symbols, { tr, words }) {
    const weights = new Map(rows);
    const isCounted = rows.every(([, weight]) => /^\d+$/.test(weight));
    return {
      heading: tr.t(words.heading ?? (isCounted ? terms.weight : terms.probability)),
      cells: symbols.map((symbol, place) => tr.typed(weights.get(symbol) ?? rows[place]?.[1] ?? "")),
    };
  },
};
