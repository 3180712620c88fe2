// The classes that a code belongs to, each "no" with its witness.
import { html } from "lit";
import { inspect } from "../../locales/inspect.js";
import { visible } from "../../locales/signs.js";
import type { Translator } from "../../locales/translator.js";
import type { Analysis } from "../../types/index.js";
import type { Content } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import { lengthOf } from "../shared/code-figures.js";
import { propertyList } from "../shared/properties.js";

const LONGEST_DRAWN = 400;

function pairWitness(tr: Translator, { symbols, codewords }: Analysis, pair: [number, number] | null): string {
  const [first, second] = pair ?? [0, 0];
  const code = codewords[first] === codewords[second] ? "equal-codewords" : "prefix-pair";
  return tr.message({
    code,
    first: symbols[first],
    second: symbols[second],
    firstWord: codewords[first],
    secondWord: codewords[second],
  });
}

/** The digits in a row, with one reading bracketed above them and the other below. */
function twoReadings(tr: Translator, { ambiguity, symbols, codewords }: Analysis): Content {
  if (!ambiguity) return "";
  const digits = [...ambiguity.digits];
  const intro = tr.t(inspect.twoReadings, { digits: ambiguity.digits });
  const spelled = (parse: number[]): string => parse.map((word) => visible(codewords[word] ?? "")).join(" · ");
  if (digits.length > LONGEST_DRAWN)
    return html`<p>${intro}</p>${ambiguity.parses.map((parse) => html`<p class="mono">${spelled(parse)}</p>`)}`;
  const reading = (parse: number[], side: string): Content =>
    parse.map(
      (word) =>
        html`<span class=${side} .style=${`grid-column:span ${lengthOf(codewords[word] ?? "")}`}>${visible(symbols[word] ?? "")}</span>`,
    );
  return html`<p>${intro}</p>
    <div class="scroller" role="img" tabindex="0" aria-label=${ambiguity.parses.map(spelled).join(" = ")}>
      <div class="readings" .style=${`grid-template-columns:repeat(${digits.length},minmax(26px,auto))`}>
        ${reading(ambiguity.parses[0], "above")}${digits.map((digit) => html`<b class="mono">${visible(digit)}</b>`)}${reading(ambiguity.parses[1], "under")}
      </div>
    </div>`;
}

function completenessWitness(tr: Translator, { kraftComparison, kraftSum, freeBranch }: Analysis): string {
  const sum = tr.t(
    [inspect.kraftBelow, inspect.kraftOneButAmbiguous, inspect.kraftAbove][kraftComparison + 1] ?? inspect.kraftBelow,
    { sum: kraftSum },
  );
  return freeBranch === null ? sum : `${sum} ${tr.t(inspect.freeBranch, { branch: freeBranch })}`;
}

export function ladder(env: Env, code: Analysis): Content {
  const { tr } = env;
  return propertyList(env, [
    {
      name: inspect.nonSingular,
      definition: tr.t(inspect.nonSingularMeans),
      holds: code.nonSingular,
      witness: pairWitness(tr, code, code.equalWords),
    },
    {
      name: inspect.uniquelyDecodable,
      definition: tr.t(inspect.uniquelyDecodableMeans),
      holds: code.uniquelyDecodable,
      witness: twoReadings(tr, code),
    },
    {
      name: inspect.prefixFree,
      definition: tr.t(inspect.prefixFreeMeans),
      holds: code.prefixFree,
      witness: pairWitness(tr, code, code.prefixPair),
    },
    {
      name: inspect.complete,
      definition: tr.t(inspect.completeMeans),
      holds: code.complete,
      witness: completenessWitness(tr, code),
    },
  ]);
}
