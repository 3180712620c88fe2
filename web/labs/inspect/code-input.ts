// A typed code: its editor, and the arguments that it gives the core.
import { html, nothing } from "lit";
import { attempt, CodetreeError } from "../../api/error.js";
import { inspect } from "../../locales/inspect.js";
import { terms } from "../../locales/terms.js";
import type { AnalyzeOptions, ParsedCode, ReadOptions } from "../../types/index.js";
import type { Message } from "../../types/message.js";
import { type Content, clearButton, inputNotice } from "../../widgets/controls.js";
import { filledRows, fitGrid, type GridRows, trimSymbol } from "../../widgets/grid-editor.js";
import type { Env } from "../../widgets/widget.js";
import { gridFault } from "../shared/source-editor.js";
import type { InspectState } from "./state.js";

type Patch = (changes: Partial<InspectState>) => void;

export function rowsOfCode({ codewords, symbols, weights }: Omit<ParsedCode, "notes">): string[][] {
  return codewords.map((word, index) => [symbols?.[index] ?? "", word, weights?.[index] ?? ""]);
}

/** A column left wholly blank is not used. Symbols that were `typed` in the grid lose the spaces around them. */
export function analysisArguments(rows: GridRows, radix: number | null, typed: boolean): [string[], AnalyzeOptions] {
  const column = (index: number): string[] => filledRows(rows).map((row) => rows[row]?.[index] ?? "");
  const used = (cells: string[]): string[] | undefined => (cells.some((cell) => cell !== "") ? cells : undefined);
  const symbols = used(typed ? column(0).map(trimSymbol) : column(0));
  const weights = used(column(2));
  const source = weights && (symbols ? { symbols, probabilities: weights } : weights);
  return [column(1).map((word) => word.trim()), { radix: radix ?? undefined, symbols, source }];
}

/** A table that cannot be read moves to the list, where it can be mended. */
export function pastedInGrid({ ct }: Env, list: string, options: ReadOptions): Partial<InspectState> {
  const parsed = attempt(() => ct.parseCode(list, options));
  const fits = !(parsed instanceof CodetreeError) && fitGrid(parsed.symbols);
  return { list, options, ...(fits ? { rows: rowsOfCode(parsed) } : { mode: "list" }) };
}

function faultyColumn(code: string): number {
  if (code.endsWith("symbol")) return 0;
  return code === "empty-codeword" || code === "invalid-digit" ? 1 : 2;
}

interface Pointing {
  lit: number | undefined;
  onPoint(entry: number | undefined): void;
}

export function codeGrid(
  env: Env,
  { rows }: InspectState,
  error: Message | undefined,
  patch: Patch,
  { lit, onPoint }: Pointing,
): Content {
  const { tr } = env;
  const filled = filledRows(rows);
  const fault = gridFault(tr, rows, error, faultyColumn);
  const pasteTable = (text: string, whole: boolean): boolean => {
    if (!whole && !/[{;]|, |^\s*\[.+,|(?:->|[→↦=:]).+(?:->|[→↦=:])/.test(text.slice(0, 400))) return false;
    patch(pastedInGrid(env, text, {}));
    return true;
  };
  return html`<ct-grid .env=${env} .name=${tr.t(terms.code)} .rows=${rows} .fault=${fault} .lit=${filled[lit ?? -1]}
      .columns=${[{ title: tr.t(terms.symbol), symbols: true }, { title: tr.t(terms.codeword), look: "mono" }, { title: tr.t(terms.weight) }]}
      .onChange=${(changed: string[][]) => patch({ rows: changed })} .onPasteTable=${pasteTable}
      .onPoint=${(row: number | undefined) => onPoint(row === undefined || !filled.includes(row) ? undefined : filled.indexOf(row))}></ct-grid>
    ${fault ? nothing : inputNotice(env, error)}
    <div class="table-foot"><span class="hint">${tr.t(inspect.optional)}</span>${rows.length > 0 ? clearButton(env, () => patch({ rows: [] })) : nothing}</div>`;
}

export function codeList(env: Env, { list, options }: InspectState, error: Message | undefined, patch: Patch): Content {
  return html`<ct-text class="mono" .env=${env} .label=${env.tr.t(inspect.codewords)} .value=${list} .placeholder=${"{0, 10, 11}"} .error=${error}
      .onChange=${(value: string, isNew: boolean) => patch({ list: value, options: isNew ? {} : options })}></ct-text>`;
}
