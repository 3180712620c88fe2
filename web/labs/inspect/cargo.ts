// A code on its way to and from the other labs.
import type { Analysis } from "../../types/index.js";
import { filledRows, fitGrid, type GridRows } from "../../widgets/grid-editor.js";
import type { Cargo } from "../../widgets/widget.js";
import { type CoderState, encoding } from "../shared/coder-state.js";
import { isWeighted } from "./optimality.js";
import type { InspectState } from "./state.js";

export function codeCargo(analysis: Analysis, rows: GridRows, coder: CoderState): Cargo {
  const { symbols, codewords, radix } = analysis;
  const weights = isWeighted(analysis) ? filledRows(rows).map((row) => rows[row]?.[2] ?? "") : undefined;
  const text = (coder.typed === "text" && !coder.preset && coder.value) || undefined;
  return { code: { symbols, codewords, weights }, radix, source: weights && { symbols, weights }, text };
}

export function withCargo(state: InspectState, { code, text, radix = 2, blockLength = 1 }: Cargo): InspectState {
  if (!code) return state;
  const { symbols, codewords, weights } = code;
  // A symbol that never occurs has no codeword.
  const rows = codewords.flatMap((word, entry) =>
    word === null ? [] : [[symbols[entry] ?? "", word, weights?.[entry] ?? ""]],
  );
  return {
    ...state,
    ...(fitGrid(symbols) ? { mode: "table", rows, list: "" } : { mode: "list", rows: [], list: JSON.stringify(rows) }),
    options: undefined,
    radix: radix === 2 ? null : radix,
    step: null,
    coder: encoding(blockLength === 1 ? text : null),
  };
}
