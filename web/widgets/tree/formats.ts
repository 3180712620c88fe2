// The files that a tree is saved as. Each holds all of it, however much is folded on screen.
import type { ExportFormat } from "../../exports/format.js";
import { type Picture, pictureFormats } from "../../exports/picture.js";
import { toDot } from "../../exports/tree.js";
import { common } from "../../locales/common.js";
import type { Translator } from "../../locales/translator.js";
import { type TreeModel, walk } from "../../trees/model.js";
import { drawTree } from "./drawing.js";
import { fitTree } from "./fitting.js";
import { toTikz } from "./tikz.js";

const SLIDE = { width: 1280, height: 720, isLimit: true, largestScale: 1 };
const MOST_NODES = { TikZ: 1100, PNG: 2100 };

export interface Exported {
  tr: Translator;
  model: TreeModel;
  /** The reader's choice, if any. */
  sideways: boolean | undefined;
}

function picture({ model, sideways }: Exported): Picture {
  const { layout } = fitTree(model, { ...SLIDE, sideways: sideways ?? false });
  return { width: Math.ceil(layout.width), height: Math.ceil(layout.height), look: "tree", content: drawTree(layout) };
}

export function treeFormats(current: () => Exported): ExportFormat[] {
  const whyNot = (format: keyof typeof MOST_NODES) => (): string | undefined => {
    const { tr, model } = current();
    const most = MOST_NODES[format];
    const nodes = [...walk(model)].filter(({ leaving }) => !leaving).length;
    return nodes > most ? tr.t(common.tooLargeFor, { format, most }) : undefined;
  };
  return [
    ...pictureFormats(() => picture(current()), whyNot("PNG")),
    {
      label: "TikZ",
      extension: "tex",
      text: () => toTikz(current().model, current().sideways),
      whyNot: whyNot("TikZ"),
    },
    { label: "DOT", extension: "dot", text: () => toDot(current().model, current().sideways ?? false) },
  ];
}
