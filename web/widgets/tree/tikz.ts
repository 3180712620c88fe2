// A tree in plain TikZ. Everything is placed here, already scaled to the paper, since TeX has no length above 5.7 m.
import { escapeLatex } from "../../exports/latex.js";
import type { TreeModel } from "../../trees/model.js";
import { BASELINE, type Box, CENTRE, cornerRadius, FONT_SIZES, type Point } from "./boxes.js";
import { fitTree } from "./fitting.js";

const POINTS_PER_PIXEL = 0.68;
/** Text is set at this size and then scaled, since the default fonts come in few sizes. */
const FONT_POINTS = 10;

/** In points. */
export interface Paper {
  width: number;
  height: number;
  sideways?: boolean;
}

/** Undefined if it would have to shrink below `leastScale`. `spell` turns a text into LaTeX. */
export function tikzPicture(
  model: TreeModel,
  { width, height, sideways }: Paper,
  leastScale: number,
  spell: (text: string) => string,
): string | undefined {
  const room = { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL, sideways, largestScale: 1 };
  const { layout, scale } = fitTree(model, { ...room, isLimit: true });
  if (scale < leastScale) return undefined;
  const unit = scale * POINTS_PER_PIXEL;
  const points = (pixels: number): string => String(Number((pixels * unit).toFixed(2)));
  const at = ({ x, y }: Point, dx = 0, dy = 0): string => `(${points(x + dx)},${points(y + dy)})`;
  const text = (look: string, content: string | undefined, place: Point, { x, y } = CENTRE): string =>
    content ? ` ${at(place, x, y + BASELINE)} node[${look}]{${spell(content)}}` : "";
  const branch = ({ branch, edge, unused }: Box): string =>
    branch
      ? `\\draw${unused ? "[unused]" : ""} ${at(branch.from)} -- ${at(branch.to)}${text("digit", edge, branch.digit)};\n`
      : "";
  const node = (box: Box): string => {
    const [x, y] = [box.width / 2, box.height / 2];
    const look = box.dot ? "fill" : box.unused ? "unused" : box.label ? "leaf" : "fork";
    const outline =
      x === y && !box.label
        ? `] ${at(box)} circle[radius=${points(x)}pt]`
        : `,rounded corners=${points(cornerRadius(box) - 0.2)}pt] ${at(box, -x, -y)} rectangle ${at(box, x, y)}`;
    return `\\draw[${look}${outline}${text("symbol", box.label, box, box.labelAt)}${text("weight", box.note, box, box.noteAt)};\n`;
  };
  const font = (size: number, face: string): string =>
    `{scale=${((size * unit) / FONT_POINTS).toFixed(3)},font=\\normalfont\\fontsize{${FONT_POINTS}}{12}\\selectfont${face}}`;
  return `\\begin{tikzpicture}[x=1pt,y=-1pt,line width=${points(0.7)}pt,every node/.style={anchor=base,inner sep=0pt,overlay},
  leaf/.style={fill=black!6},fork/.style={},unused/.style={dash pattern=on ${points(3)}pt off ${points(3)}pt},
  symbol/.style=${font(FONT_SIZES.label, "\\bfseries")},
  weight/.style=${font(FONT_SIZES.note, "")},
  digit/.style=${font(FONT_SIZES.digit, "\\ttfamily")}]
\\useasboundingbox (0,0) rectangle ${at({ x: layout.width - 0.1, y: layout.height - 0.1 })};
${layout.boxes.map((box) => branch(box) + node(box)).join("")}\\end{tikzpicture}
`;
}

/** An indented line and the text's height in LaTeX's `article`. */
const ARTICLE: Paper = { width: 328, height: 535 };

export const toTikz = (model: TreeModel, sideways?: boolean): string =>
  `% Needs \\usepackage{tikz}\n${tikzPicture(model, { ...ARTICLE, sideways }, 0, escapeLatex)}`;
