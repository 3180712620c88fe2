import { subscript } from "../../locales/numbers.js";
import { across } from "../../widgets/across.js";
import { asTyped, dataField } from "./data-field.js";
import type { Kind } from "./kind.js";

export const matrix: Kind<string[][]> = {
  edit: dataField("0.4 0.1\n0.2 0.3", (value) =>
    Array.isArray(value) ? value.map((row) => [row].flat().join("; ")).join("\n") : asTyped(value),
  ),
  show: (rows, { tr }) =>
    across(
      ["X \\ Y", ...rows.map((_, row) => `x${subscript(row + 1)}`)],
      (rows[0] ?? []).map((_, column) => [
        `y${subscript(column + 1)}`,
        ...rows.map((row) => tr.typed(row[column] ?? "")),
      ]),
    ),
};
