import { html } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import type { Content } from "../widgets/controls.js";
import type { Speech } from "../widgets/widget.js";
import type { DrawnCode } from "./tree-plan.js";
import { treeSvg } from "./tree-svg.js";

/** A code's whole tree, as a still figure. `treeSvg` escapes every text in it. */
export function treeFigure(env: Speech, code: DrawnCode): Content {
  return html`${unsafeHTML(treeSvg(env, code))}`;
}
