// A code's tree in plain TikZ, placed as on the page and scaled to fit the paper.
import { latexText, printable } from "../exports/latex-text.js";
import { tikzPicture } from "../widgets/tree/tikz.js";
import type { Speech } from "../widgets/widget.js";
import { codeModel, type DrawnCode } from "./tree-plan.js";

/** In points. */
const WHOLE_LINE = { width: 450, height: 520 };

/** Shrunk further, its weights are hard to read. */
const LEAST_SCALE = 0.6;

/** Empty if the words are no code in that radix. */
export const treeTikz = (env: Speech, code: DrawnCode): string => drawn(env, code, WHOLE_LINE, 0) ?? "";

/** Undefined if it cannot be read in so little room. */
export const smallTreeTikz = (env: Speech, code: DrawnCode, room: typeof WHOLE_LINE): string | undefined =>
  drawn(env, code, room, LEAST_SCALE);

function drawn(env: Speech, code: DrawnCode, room: typeof WHOLE_LINE, leastScale: number): string | undefined {
  const model = codeModel(env, { ...code, symbols: code.symbols.map(printable) });
  if (!model) return undefined;
  const picture = tikzPicture(model, room, leastScale, latexText);
  return picture && `\\par\\fit{${picture.trimEnd()}}\\par\n`;
}
