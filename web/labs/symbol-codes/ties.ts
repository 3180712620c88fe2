// Says that several Huffman trees are right, and lets the user take another at a tied step.
import { html, nothing } from "lit";
import { build } from "../../locales/build.js";
import type { MergeStep } from "../../types/index.js";
import { button, type Content } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import type { Construction } from "./construction.js";
import type { BuildState } from "./state.js";

const MOST_LISTED = 8;

type Patch = (changes: Partial<BuildState>) => void;

function picker(
  env: Env,
  construction: Construction,
  state: BuildState,
  step: number,
  tie: NonNullable<MergeStep["tie"]>,
  patch: Patch,
): Content {
  const taken = tie.candidates.slice(0, tie.taken);
  // The newly picked node replaces the one picked longest ago. Later choices were about another tree.
  const pick = (node: number): void => {
    if (!taken.includes(node))
      patch({
        choices: [...state.choices.filter((choice) => choice.step < step), { step, nodes: [...taken.slice(1), node] }],
      });
  };
  return html`<div class="row" role="group" aria-label=${env.tr.t(build.chooseTied, { count: tie.taken })}>
    <span>${env.tr.t(build.chooseTied, { count: tie.taken })}</span>
    ${tie.candidates.toSorted((a, b) => a - b).map((node) => html`<button type="button" class="chip" aria-pressed=${taken.includes(node)} @click=${() => pick(node)}>${construction.nodeName(node)}</button>`)}
  </div>`;
}

export function tieControls(env: Env, construction: Construction, state: BuildState, patch: Patch): Content {
  const tied = construction.steps.flatMap((step, index) =>
    step.kind === "merge" && step.tie ? { step: index + 1, tie: step.tie } : [],
  );
  if (tied.length === 0 || env.readOnly) return nothing;
  const current = tied.find(({ step }) => step === state.step);
  return html`<div class="callout no-print">
    ${
      current
        ? picker(env, construction, state, current.step, current.tie, patch)
        : html`<div class="row"><span>${env.tr.t(build.severalTrees)}</span>
            ${tied.slice(0, MOST_LISTED).map(({ step }) => html`<button type="button" class="chip" @click=${() => patch({ step })}>${env.tr.t(build.tiedStep, { step })}</button>`)}
            ${tied.length > MOST_LISTED ? "…" : nothing}</div>`
    }
    ${state.choices.length > 0 ? button(env, build.forgetChoices, () => patch({ choices: [] }), "quiet") : nothing}
  </div>`;
}
