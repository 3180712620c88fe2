// The table of successive reductions that courses draw for Huffman's algorithm.
import { html, nothing } from "lit";
import { build } from "../../locales/build.js";
import { terms } from "../../locales/terms.js";
import type { MergeStep } from "../../types/index.js";
import type { Content } from "../../widgets/controls.js";
import type { Cell, TableModel } from "../../widgets/table.js";
import type { Env } from "../../widgets/widget.js";
import type { Construction } from "./construction.js";

const MOST_COLUMNS = 10;

export function reductionsTable(env: Env, construction: Construction, done: number): Content {
  const { tr } = env;
  const steps = construction.steps as readonly MergeStep[];
  const first = Math.max(0, done - MOST_COLUMNS + 1);
  const columns = Array.from({ length: done - first + 1 }, (_, offset) => ({
    step: first + offset,
    nodes: construction.forestAfter(first + offset),
  }));
  const cell = (step: number, node: number | undefined): Cell => {
    if (node === undefined) return "";
    const weight = tr.exact(construction.weightOf(node));
    const digit = step < done ? (steps[step]?.children.indexOf(node) ?? -1) : -1;
    const look = steps[step - 1]?.node === node ? "made" : "";
    if (digit < 0) return { text: weight, look };
    return {
      text: `${weight} (${digit.toString(36)})`,
      look,
      content: html`<u>${weight}</u> <span class="digit">${digit.toString(36)}</span>`,
    };
  };
  const leading = columns[0]?.nodes ?? [];
  const model: TableModel = {
    name: tr.t(build.reductions),
    columns: [
      { title: tr.t(terms.symbol) },
      ...columns.map(({ step }) => ({ title: step === 0 ? tr.t(terms.source) : tr.t(build.reduction, { step }) })),
    ],
    count: leading.length,
    row: (index) => [
      { text: construction.nodeName(leading[index] ?? 0), verbatim: true },
      ...columns.map(({ step, nodes }) => cell(step, nodes[index])),
    ],
  };
  return html`<p class="hint">${tr.t(build.reductionsHint)} ${first > 0 ? tr.t(build.reductionsWindow, { first, last: done }) : nothing}</p>
    <ct-table .env=${env} .model=${model}></ct-table>`;
}
