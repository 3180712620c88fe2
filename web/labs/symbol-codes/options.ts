// The method, and the conventions that it takes.
import { html, nothing } from "lit";
import { build } from "../../locales/build.js";
import { methodNames, terms } from "../../locales/terms.js";
import { type Content, checkbox, numberField, segmented, select } from "../../widgets/controls.js";
import { onceOpen } from "../../widgets/once-open.js";
import type { Env } from "../../widgets/widget.js";
import type { BuildState } from "./state.js";

type Patch = (changes: Partial<BuildState>) => void;

function conventions(env: Env, state: BuildState, patch: Patch): Content {
  switch (state.method) {
    case "huffman":
      return [
        select(env, {
          label: build.ties,
          choices: { "min-variance": build.minVariance, "max-variance": build.maxVariance },
          value: state.ties,
          onChange: (ties) => patch({ ties, choices: [] }),
        }),
        select(env, {
          label: build.zeroBranch,
          choices: { heavier: build.heavier, lighter: build.lighter },
          value: state.zeroBranch,
          onChange: (zeroBranch) => patch({ zeroBranch }),
        }),
        state.radix === 2
          ? numberField(env, {
              label: build.maxLength,
              value: state.maxLength,
              min: 1,
              max: 64,
              onChange: (maxLength) => patch({ maxLength }),
              onClear: () => patch({ maxLength: null }),
            })
          : nothing,
      ];
    case "shannon-fano":
      return select(env, {
        label: build.cut,
        choices: { earlier: build.earlier, later: build.later },
        value: state.cut,
        onChange: (cut) => patch({ cut }),
      });
    case "shannon":
      return select(env, {
        label: build.shannonWords,
        choices: { cumulative: build.cumulative, kraft: build.kraft },
        value: state.shannonWords,
        onChange: (shannonWords) => patch({ shannonWords }),
      });
    default:
      return nothing;
  }
}

export function optionControls(env: Env, state: BuildState, patch: Patch): Content {
  const restart = { step: null, choices: [] };
  return html`${segmented(env, { label: terms.method, choices: methodNames, value: state.method, onChange: (method) => patch({ method, step: null }) })}
    <div class="row build-options">
      ${numberField(env, { label: terms.radix, value: state.radix, min: 2, max: 36, onChange: (radix) => patch({ radix, ...restart }) })}
      ${numberField(env, { label: build.blockLength, value: state.blockLength, min: 1, max: 64, onChange: (blockLength) => patch({ blockLength, ...restart }) })}
      <details class="folded"><summary>${env.tr.t(build.conventions)}</summary>
        ${onceOpen(() => html`<div class="row">${conventions(env, state, patch)}${checkbox(env, build.canonical, state.canonical, (canonical) => patch({ canonical }))}</div>`)}
      </details>
    </div>`;
}
