// The Sardinas-Patterson sets, one step a set.

import { html, nothing } from "lit";
import { inspect } from "../../locales/inspect.js";
import { subscript } from "../../locales/numbers.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { Analysis } from "../../types/index.js";
import type { Content } from "../../widgets/controls.js";
import type { Slides } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { TableModel } from "../../widgets/table.js";
import type { Env } from "../../widgets/widget.js";

const MOST_IN_A_CELL = 60;

const setName = (number: number): string => `U${subscript(number)}`;
const suffixText = (suffix: string): string => visible(suffix) || "ε";

function setText(set: readonly string[]): string {
  return set.length === 0
    ? "∅"
    : `{${set.slice(0, MOST_IN_A_CELL).map(suffixText).join(", ")}${set.length > MOST_IN_A_CELL ? ", …" : ""}}`;
}

function conclusion(tr: Translator, code: Analysis): string {
  const stop = tr.t(inspect[code.danglingStop], {
    set: setName(code.danglingSets.length),
    earlier: setName(code.danglingRepeats ?? 0),
  });
  if (code.uniquelyDecodable) return `${stop} ${tr.t(inspect.isDecodable)}`;
  return code.nonSingular || code.danglingStop === "empty-word" ? stop : `${stop} ${tr.t(inspect.isSingular)}`;
}

function sentence(tr: Translator, code: Analysis, step: number | null, done: number): string {
  if (step === null) return conclusion(tr, code);
  if (done === 0) return tr.t(inspect.testStart);
  const made = tr.t(done === 1 ? inspect.firstSet : inspect.nextSet, {
    set: setName(done),
    previous: setName(done - 1),
    count: code.danglingSets[done - 1]?.length,
  });
  return done === code.danglingSets.length ? `${made} ${conclusion(tr, code)}` : made;
}

function origins(tr: Translator, code: Analysis, number: number): TableModel {
  const set = code.danglingSets[number - 1] ?? [];
  const describe = (word: string, isCodeword: boolean): string =>
    tr.t(isCodeword ? inspect.aCodeword : inspect.aSuffix, { word, set: setName(number - 1) });
  return {
    name: tr.t(inspect.origins, { set: setName(number) }),
    columns: [
      { title: tr.t(inspect.suffix), look: "mono" },
      { title: tr.t(inspect.whole) },
      { title: tr.t(inspect.removed) },
    ],
    count: set.length,
    row: (index) => {
      const { prefix = "", prefixIsCodeword = true } = code.danglingOrigins?.[number - 1]?.[index] ?? {};
      return [
        suffixText(set[index] ?? ""),
        describe(prefix + set[index], number === 1 || !prefixIsCodeword),
        describe(prefix, prefixIsCodeword),
      ];
    },
  };
}

function setsTable(tr: Translator, code: Analysis, count: number): TableModel {
  return {
    name: tr.t(inspect.suffixes),
    columns: [{ title: tr.t(inspect.set) }, { title: tr.t(inspect.suffixes), look: "wrap" }],
    count,
    row: (index) => [setName(index + 1), { text: setText(code.danglingSets[index] ?? []), look: "mono" }],
  };
}

const codeText = ({ codewords }: Analysis): string => setText(codewords.filter((word) => word !== null));

function slides(tr: Translator, code: Analysis): Slides {
  return {
    title: tr.t(inspect.test),
    at: (step) => {
      const done = stepsDone(step, code.danglingSets.length);
      return {
        sentence: sentence(tr, code, step, done),
        lines: [{ label: tr.t(terms.code), text: codeText(code) }],
        tables: [
          { model: setsTable(tr, code, done), known: done, marked: step === null ? [] : [done - 1] },
          { model: origins(tr, code, done) },
        ],
      };
    },
  };
}

export function danglingSteps(
  env: Env,
  code: Analysis,
  step: number | null,
  onStep: (step: number | null) => void,
): Content {
  const { tr } = env;
  const done = stepsDone(step, code.danglingSets.length);
  const sets = setsTable(tr, code, done);
  const current = origins(tr, code, done);
  return html`<p><span class="caption">${tr.t(terms.code)}</span> <span class="mono">${codeText(code)}</span></p>
    <ct-stepper .env=${env} .count=${code.danglingSets.length} .step=${step} .sentence=${sentence(tr, code, step, done)} .slides=${slides(tr, code)} .onStep=${onStep}></ct-stepper>
    ${done > 0 ? html`<ct-table .env=${env} .model=${sets} .marked=${step === null ? undefined : done - 1}></ct-table>` : nothing}
    ${current.count > 0 ? html`<h3>${current.name}</h3><ct-table .env=${env} .model=${current}></ct-table>` : nothing}`;
}
