import { html } from "lit";
import type { Sideways } from "../../trees/direction.js";
import type { TreeModel } from "../../trees/model.js";
import type { Slide } from "../../widgets/steps/slide.js";
import "../../widgets/tree/tree-view.js";
import type { Env } from "../../widgets/widget.js";

interface TreeFrame {
  model: TreeModel;
  whole: TreeModel;
  marked: readonly number[];
  label: string;
  sideways: Sideways;
}

/** A tree that fills a slide. */
export function treePicture(env: Env, { model, whole, marked, label, sideways }: TreeFrame): Slide["picture"] {
  return ({ height }) =>
    html`<ct-tree .env=${env} .model=${model} .whole=${whole} .marked=${marked} .label=${label} .sideways=${sideways} .fitHeight=${height}></ct-tree>`;
}
