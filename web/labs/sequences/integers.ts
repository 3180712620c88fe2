import { html, nothing } from "lit";
import { attempt, CodetreeError } from "../../api/error.js";
import { integerNames } from "../../locales/coder-names.js";
import { integers, integersHelp } from "../../locales/integers.js";
import { approximate } from "../../locales/numbers.js";
import { sequences } from "../../locales/sequences.js";
import { terms } from "../../locales/terms.js";
import type { GolombChoice, IntegerCode, IntegerMethod, IntegerOptions } from "../../types/index.js";
import "../../widgets/chart.js";
import type { ChartModel } from "../../widgets/chart.js";
import { Computation } from "../../widgets/computation.js";
import {
  activity,
  button,
  type Content,
  errorNotice,
  numberField,
  result,
  segmented,
  select,
  textField,
} from "../../widgets/controls.js";
import { type Figure, figureList } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import type { Room, Slide } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { Cell, TableModel } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { Lab, labLayout } from "../lab.js";
import { equalsExact } from "../shared/code-figures.js";
import "./fitted-picture.js";
import { INTEGER_METHODS, type IntegersState, MOST_DIVISOR } from "./integers-setup.js";
import { codewordRows, elided, integerSentence } from "./integers-steps.js";
import { passage } from "./passage.js";

const LISTED = 40;

@element("ct-integers")
export class IntegersPart extends Lab<IntegersState> {
  protected override readonly help = integersHelp;
  protected override readonly outcomes = ["figures"];
  readonly #code = new Computation<IntegerCode>(this);
  readonly #choice = new Computation<GolombChoice>(this);

  get #decodes(): boolean {
    return this.state.typed === "bits";
  }

  #options(method: IntegerMethod): IntegerOptions {
    const { state } = this;
    return {
      method,
      m: method === "golomb" ? state.m : undefined,
      k: method === "rice" || method === "exp-golomb" ? state[method] : undefined,
      unary: state.unary === "usual" ? undefined : state.unary,
    };
  }

  #name(method: IntegerMethod): string {
    const { m, k } = this.#options(method);
    return (
      this.tr.t(integerNames[method]) + (m ? `, m\u00a0=\u00a0${m}` : k === undefined ? "" : `, k\u00a0=\u00a0${k}`)
    );
  }

  protected override willUpdate(): void {
    const { value, code, ratio } = this.state;
    const heavy = value.length > 1000;
    this.#code.run(this.#decodes ? "integerDecode" : "integerEncode", [value, this.#options(code)], heavy);
    if (this.shows("plot")) this.#choice.run("golombChoice", [ratio], /99/.test(ratio) || ratio.length > 6);
  }

  #fields(): Content {
    const { env, tr, state } = this;
    const { value, error, fresh } = this.#code;
    const { code } = state;
    const field = (typed: IntegersState["typed"], computed: string): Content => {
      const isTyped = typed === state.typed;
      return this.outcome(
        html`<ct-text class="mono ${isTyped || fresh ? "" : "stale"}" .env=${env} .label=${tr.t(typed === "bits" ? terms.bits : integers.numbers)} .rows=${2}
          .value=${isTyped ? state.value : computed} .error=${isTyped ? error : undefined} .onChange=${(text: string) => this.patch({ typed, value: text, step: null })}></ct-text>`,
        isTyped,
      );
    };
    const { usual, zeros, ones } = integers;
    return html`<div class="row">
        ${select(env, { label: terms.code, choices: integerNames, value: code, onChange: (chosen) => this.patch({ code: chosen, step: null }) })}
        ${code === "golomb" ? numberField(env, { label: integers.divisor, value: state.m, min: 1, max: MOST_DIVISOR, onChange: (m) => this.patch({ m }) }) : nothing}
        ${code === "rice" || code === "exp-golomb" ? numberField(env, { label: integers.exponent, value: state[code], min: 0, max: 30, onChange: (k) => this.patch({ [code]: k }) }) : nothing}
      </div>
      ${field(
        "text",
        this.memo("numbers", [value], () => value?.numbers.join(" ") ?? ""),
      )}${field("bits", value?.digits ?? "")}
      ${code === "fibonacci" ? nothing : select(env, { label: integers.unaryPart, choices: { usual, zeros, ones }, value: state.unary, onChange: (unary) => this.patch({ unary }) })}
      ${activity(env, this.#code)}`;
  }

  #sentence(code: IntegerCode, step: number | null): string {
    const { numbers, digits, first } = code;
    const done = stepsDone(step, numbers.length);
    if (step === null) return this.tr.t(integers.done, { count: numbers.length, bits: digits.length });
    return done === 0 ? this.tr.t(integers.start, { first }) : integerSentence(this.tr, code, done - 1, this.#decodes);
  }

  #picture(code: IntegerCode, step: number | null, room?: Room): Content {
    const done = stepsDone(step, code.numbers.length);
    return html`<ct-fitted-picture .env=${this.env} .name=${this.tr.t(integers.codewords)} .description=${this.tr.t(integers.picture)} .room=${room}
      .draw=${(width: number, height?: number) => codewordRows(code, done, step !== null, width, height)}></ct-fitted-picture>`;
  }

  #slide(code: IntegerCode, step: number | null): Slide {
    const { tr } = this;
    const { numbers, codewords } = code;
    const [count, decodes] = [numbers.length, this.#decodes];
    const done = stepsDone(step, count);
    const from = step === null ? done : Math.max(0, done - 1);
    const lines = [
      {
        label: tr.t(integers.numbers),
        text: passage((at) => String(numbers[at]), from, done, decodes ? done : count, " "),
      },
      {
        label: tr.t(terms.bits),
        text: passage((at) => elided(codewords[at] ?? "", 80), from, done, decodes ? count : done, decodes ? "" : " "),
      },
    ];
    const model: TableModel = {
      name: tr.t(integers.numbers),
      columns: ["n", tr.t(terms.length)].map((title) => ({ title, look: "number" })),
      count,
      row: (at) => [String(numbers[at]), String(codewords[at]?.length)],
    };
    return {
      sentence: this.#sentence(code, step),
      lines: decodes ? lines.reverse() : lines,
      picture: (room) => this.#picture(code, step, room),
      tables: [{ model, known: done, marked: from < done ? [from] : [] }],
    };
  }

  #replay(code: IntegerCode): Content {
    const { step } = this.state;
    const slides = { title: this.#name(code.method), at: (shown: number | null) => this.#slide(code, shown) };
    return html`${this.#picture(code, step)}
      ${this.shows("steps") ? html`<ct-stepper .env=${this.env} .count=${code.numbers.length} .step=${step} .sentence=${this.#sentence(code, step)} .slides=${slides} .onStep=${(next: number | null) => this.patch({ step: next })}></ct-stepper>` : nothing}`;
  }

  #figures({ numbers, codewords, digits }: IntegerCode): Figure[] {
    const { tr } = this;
    const lengths = codewords.length > 0 ? sum(codewords, (word) => math`${word.length}`) : math`0`;
    return [
      {
        name: sequences.size,
        value: tr.number(digits.length),
        unit: tr.t(terms.bitUnit),
        formulas: [math`∑ ℓ(n) = ${lengths} = ${digits.length}`],
        remark: tr.t(integers.done, { count: numbers.length, bits: digits.length }),
      },
    ];
  }

  #sideBySide(): Content {
    const { env, tr, state } = this;
    const codes = this.memo("codes", [state.m, state.rice, state["exp-golomb"], state.unary], () =>
      INTEGER_METHODS.map((method) => {
        const options = this.#options(method);
        const listed = attempt(() => {
          const { first } = env.ct.integerEncode([1], options);
          return env.ct.integerEncode(
            Array.from({ length: LISTED - first }, (_, index) => first + index),
            options,
          );
        });
        return listed instanceof CodetreeError ? undefined : listed;
      }),
    );
    const cell = (code: IntegerCode | undefined, number: number): Cell => {
      const index = number - (code?.first ?? 0);
      const [text, fields] = [code?.codewords[index], code?.parts[index] ?? []];
      if (!code || !text) return "—";
      if (state.shown === "suited") return code.suited[index] ?? "";
      const content = html`<span class="digit">${fields[0]}</span>${fields.slice(1).map((field) => html`<span class="next-field">${field}</span>`)}`;
      return { text, content, verbatim: true };
    };
    const model: TableModel = {
      name: tr.t(integers.sideBySide),
      columns: [
        { title: "n", look: "number" },
        ...INTEGER_METHODS.map((method) => ({ title: this.#name(method), look: "mono" as const })),
      ],
      count: LISTED,
      row: (number) => [String(number), ...codes.map((code) => cell(code, number))],
    };
    return html`${state.shown === "suited" ? html`<p class="hint">${tr.t(integers.suitedHint)}</p>` : nothing}<ct-table .env=${env} .model=${model}></ct-table>`;
  }

  #best({ m, meanLength, entropy, others }: GolombChoice): Content {
    const { env, tr } = this;
    const unit = tr.t(integers.bitsPerNumber);
    const best = [m, approximate(meanLength)] as const;
    const points = [
      ...others.filter((each) => each.m !== m).map((each) => [each.m, each.meanLength] as const),
      best,
    ].sort((a, b) => a[0] - b[0]);
    const chart: ChartModel = {
      name: tr.t(integers.best),
      xTitle: "m",
      yTitle: unit,
      wholeX: true,
      series: [
        { name: tr.t(terms.meanLength), kind: "line", points },
        { name: tr.t(integers.bestDivisor), kind: "dots", tone: 1, points: [best] },
        { name: tr.t(terms.entropy), kind: "level", tone: 3, points: points.map(([x]) => [x, entropy]) },
      ],
    };
    const figures: Figure[] = [
      { name: integers.bestDivisor, value: tr.number(m), formulas: [math`m = ⌈− frac{log (1 + θ)}{log θ}⌉ = ${m}`] },
      {
        name: terms.meanLength,
        value: tr.exact(meanLength),
        unit,
        formulas: [math`L = ∑ (1 − θ) θ^n ℓ(n) ${equalsExact(tr, meanLength)}`],
      },
      {
        name: terms.entropy,
        value: tr.number(entropy),
        unit,
        formulas: [math`H = − log_2 (1 − θ) − frac{θ}{1 − θ} log_2 θ ≈ ${tr.number(entropy)}`],
      },
    ];
    return html`<ct-chart .env=${env} .model=${chart}></ct-chart>${figureList(env, figures)}
      ${env.readOnly ? nothing : html`<div class="row">${button(env, integers.useIt, () => this.patch({ code: "golomb", m, step: null }))}</div>`}`;
  }

  protected override render(): Content {
    const { env, state } = this;
    const { codewords, suited } = integers;
    const shown = segmented(env, {
      label: integers.sideBySide,
      choices: { codewords, suited },
      value: state.shown,
      viewOnly: true,
      onChange: (chosen) => this.patch({ shown: chosen }),
    });
    return labLayout({
      inputs: this.panel("coder", terms.coding, () => this.#fields()),
      main: [
        this.shows("coder") ? nothing : errorNotice(env, this.#code.error),
        this.panel("tree", this.#decodes ? sequences.decoding : sequences.encoding, () =>
          result(this.#code, (code) => this.#replay(code)),
        ),
        this.panel("table", integers.sideBySide, () => this.#sideBySide(), shown),
      ],
      figures: [
        this.panel("figures", terms.figures, () => result(this.#code, (code) => figureList(env, this.#figures(code)))),
        this.panel("plot", integers.best, () => [
          textField(env, {
            label: integers.ratio,
            value: state.ratio,
            look: "short",
            error: this.#choice.error,
            onChange: (ratio) => this.patch({ ratio }),
          }),
          activity(env, this.#choice),
          result(this.#choice, (choice) => this.#best(choice)),
        ]),
      ],
    });
  }
}
