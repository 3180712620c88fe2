// A count for each symbol. Finding the symbols is part of the work, so the student types the whole table.
import { legible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import { across } from "../../widgets/across.js";
import { type Kind, spelled } from "./kind.js";
import { lines } from "./typed.js";

const rowsOf = (value: unknown): string[][] | undefined =>
  typeof value === "object" && value !== null && !Array.isArray(value)
    ? Object.entries(value).map(([symbol, count]) => [legible(symbol), spelled(count)])
    : undefined;

export const counts: Kind = {
  edit: (env, field) =>
    lines.edit(env, {
      ...field,
      value:
        rowsOf(field.value)
          ?.map((row) => row.join(" "))
          .join("\n") ?? field.value,
    }),
  show(tr, field) {
    const rows = rowsOf(field.value);
    return rows
      ? across([tr.t(terms.symbol), tr.t(field.words.heading ?? field.words.label)], rows)
      : lines.show(tr, field);
  },
};
