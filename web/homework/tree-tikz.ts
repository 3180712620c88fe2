// A code's tree in plain TikZ, placed as on the page and scaled to fit the paper.
import { latexText, printable } from "../exports/latex-text.js";
import { type Box, EDGE_LABEL_AT } from "../widgets/tree/layout.js";
import type { Speech } from "../widgets/widget.js";
import { codeModel, type DrawnCode, planOf } from "./tree-plan.js";

/** In points. */
const WHOLE_LINE = { width: 450, height: 520 };
const POINTS_PER_PIXEL = 0.72;

/** Shrunk further, its weights are hard to read. */
const LEAST_SCALE = 0.65;

/** Empty if the words are no code in that radix. */
export const treeTikz = (env: Speech, code: DrawnCode): string => drawn(env, code, WHOLE_LINE, 0) ?? "";

/** Undefined if it cannot be read in so little room. */
export const smallTreeTikz = (env: Speech, code: DrawnCode, room: typeof WHOLE_LINE): string | undefined =>
  drawn(env, code, room, LEAST_SCALE);

function drawn(env: Speech, code: DrawnCode, room: typeof WHOLE_LINE, leastScale: number): string | undefined {
  const model = codeModel(env, { ...code, symbols: code.symbols.map(printable) });
  if (!model) return undefined;
  const { boxes, width, height, sideways } = planOf(model, room.width / POINTS_PER_PIXEL);
  const unit = Math.min(POINTS_PER_PIXEL, room.width / width, room.height / height);
  if (unit < leastScale * POINTS_PER_PIXEL) return undefined;
  const node = ({ id, x, y, label, note }: Box): string => {
    const texts = [label && `\\textbf{${latexText(label)}}`, note && `{\\footnotesize ${latexText(note)}}`];
    const look = label ? "leaf" : note ? "fork" : "dot";
    return `\\node[${look}] (n${id}) at (${(x * unit).toFixed(1)},${(y * unit).toFixed(1)}) {${texts.filter(Boolean).join(sideways ? " " : "\\\\")}};\n`;
  };
  const branch = ({ id, parent, edge = "" }: Box): string =>
    parent ? `\\draw (n${parent.id}) -- node[digit]{${latexText(edge)}} (n${id});\n` : "";
  return `\\par\\fit{\\begin{tikzpicture}[x=1pt,y=-1pt,every node/.style={scale=${(unit / POINTS_PER_PIXEL).toFixed(3)},inner sep=3pt},
leaf/.style={draw,rounded corners=2pt,align=center},fork/.style={draw,rounded corners=5pt},dot/.style={fill,circle,inner sep=1.3pt},
digit/.style={pos=${EDGE_LABEL_AT},fill=white,inner sep=1pt,font=\\small\\ttfamily}]
${boxes.map(node).join("")}${boxes.map(branch).join("")}\\end{tikzpicture}}\\par\n`;
}
