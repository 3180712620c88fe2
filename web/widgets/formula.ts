// Formulas in native MathML, from a notation with `_`, `^`, `{groups}` and `frac{top}{bottom}`.
// Interpolated values are never parsed, so users' text stays text.
import { html, mathml, type TemplateResult } from "lit";

type Token = string | { value: string };

export interface Formula {
  tokens: readonly Token[];
}

export function math(parts: TemplateStringsArray, ...values: readonly (string | number | Formula)[]): Formula {
  const tokens = parts.flatMap((part, index): Token[] => {
    const own = part.match(/[A-Za-z]+|\d+|\S/gu) ?? [];
    const value = values[index];
    if (value === undefined) return own;
    return typeof value === "object" ? [...own, ...value.tokens] : [...own, { value: String(value) }];
  });
  return { tokens };
}

/** A sign chosen at run time, such as = or ≈. */
export function operator(sign: string): Formula {
  return { tokens: [sign] };
}

const MOST_TERMS = 8;

/** The sum of a term for each item, with an ellipsis in a long one. */
export function sum<T>(items: readonly T[], term: (item: T) => Formula): Formula {
  const shown =
    items.length > MOST_TERMS
      ? [...items.slice(0, MOST_TERMS - 2).map(term), math`⋯`, term(items.at(-1) as T)]
      : items.map(term);
  return { tokens: shown.flatMap(({ tokens }, index) => (index === 0 ? tokens : ["+", ...tokens])) };
}

function leaf(token: Token): TemplateResult {
  if (typeof token !== "string") {
    const [, top, bottom] = /^(\d+)\/(\d+)$/.exec(token.value) ?? [];
    return top ? mathml`<mfrac><mn>${top}</mn><mn>${bottom}</mn></mfrac>` : mathml`<mn>${token.value}</mn>`;
  }
  if (/^\d/.test(token)) return mathml`<mn>${token}</mn>`;
  // Slanted by CSS: many systems have no font with Unicode's mathematical italics.
  if (/^\p{L}/u.test(token))
    return mathml`<mi mathvariant="normal" class=${token.length === 1 ? "variable" : "word"}>${token}</mi>`;
  if (token === "∑" || token === "∏") return mathml`<mo largeop="false" lspace="0" rspace="0.2em">${token}</mo>`;
  if ("()[]⌈⌉|‖/".includes(token)) return mathml`<mo stretchy="false" lspace="0" rspace="0">${token}</mo>`;
  return mathml`<mo form="infix">${token}</mo>`;
}

class Reader {
  readonly #tokens: readonly Token[];
  #at = 0;

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  get next(): Token | undefined {
    return this.#tokens[this.#at];
  }

  term(): TemplateResult {
    let base = this.#atom();
    while (this.next === "_" || this.next === "^") {
      const below = this.#tokens[this.#at++] === "_";
      const script = this.#atom();
      base = below ? mathml`<msub>${base}${script}</msub>` : mathml`<msup>${base}${script}</msup>`;
    }
    return base;
  }

  #atom(): TemplateResult {
    const token = this.#tokens[this.#at++] ?? "";
    if (token === "frac") return mathml`<mfrac>${this.#atom()}${this.#atom()}</mfrac>`;
    if (token !== "{") return leaf(token);
    const terms: TemplateResult[] = [];
    while (this.next !== undefined && this.next !== "}") terms.push(this.term());
    this.#at++;
    return mathml`<mrow>${terms}</mrow>`;
  }
}

/** MathML does not wrap, so a formula is cut into pieces before each sign where a line may break. */
export function formula({ tokens }: Formula): TemplateResult {
  const reader = new Reader(tokens);
  const pieces: TemplateResult[][] = [[]];
  for (let next = reader.next; next !== undefined; next = reader.next) {
    if (typeof next === "string" && "=≈+≤≥<>".includes(next)) pieces.push([]);
    pieces.at(-1)?.push(reader.term());
  }
  return html`<div class="formula">${pieces.map((terms) => html`<math displaystyle="true">${terms}</math>`)}</div>`;
}
