// A code, or what is known of it, with a cell for each symbol.
import { visible } from "../../locales/signs.js";
import { dataField } from "./data-field.js";
import type { Kind } from "./kind.js";

const bySymbol = (example: string): Kind<(string | number)[]> => ({
  edit: dataField(example),
  row: (items, _symbols, { tr, words }) => ({
    heading: tr.t(words.heading ?? words.label),
    cells: items.map((item) => visible(String(item))),
  }),
});

export const code = bySymbol("0, 10, 11");
export const lengths = bySymbol("1, 2, 3, 3");
export const symbols: Kind<string[]> = { edit: dataField("A, B, C"), symbols: (names) => names };
