import { shared } from "../../locales/shared.js";
import { methodNames, terms } from "../../locales/terms.js";
import type { Slides } from "../../widgets/steps/slide.js";
import { symbolCell, type TableModel } from "../../widgets/table.js";
import type { Env } from "../../widgets/widget.js";
import { treePicture } from "../shared/tree-picture.js";
import type { Construction } from "./construction.js";
import type { BuildState } from "./state.js";

export function buildSlides(env: Env, construction: Construction, { method, sideways }: BuildState): Slides {
  const { tr } = env;
  const { symbols, order } = construction.code;
  const entryAt = (row: number): number => order?.[row] ?? row;
  const weightOf = (entry: number): string => {
    const { finalTree } = construction;
    const id = finalTree.nodeOf(entry);
    return id === undefined ? "0" : (finalTree.whole.node(id).note ?? "");
  };
  return {
    title: tr.t(methodNames[method]),
    at: (step) => {
      const frame = construction.frame(step);
      const model: TableModel = {
        name: tr.t(terms.source),
        columns: [
          { title: tr.t(terms.symbol) },
          { title: tr.t(terms.weight), look: "number" },
          { title: tr.t(terms.codeword), look: "mono" },
        ],
        count: order?.length ?? symbols.length,
        row: (row) => [
          symbolCell(symbols[entryAt(row)]),
          weightOf(entryAt(row)),
          construction.wordCells(entryAt(row), frame)[0],
        ],
      };
      const concerned = frame.marked.slice(0, 1).flatMap((id) => frame.tree.entriesUnder(id, symbols.length));
      const label = tr.t(shared.treeLabel, { count: symbols.length });
      return {
        sentence: frame.sentence,
        picture: treePicture(env, { ...frame, whole: construction.finalTree.whole, label, sideways }),
        tables: [{ model, marked: concerned.map((entry) => order?.indexOf(entry) ?? entry) }],
      };
    },
  };
}
