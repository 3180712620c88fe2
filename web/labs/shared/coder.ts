import { html, nothing, type TemplateResult } from "lit";
import { codebookOf } from "../../api/functions.js";
import { shared } from "../../locales/shared.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Codebook, DecodedEntries, Encoded } from "../../types/index.js";
import { Computation } from "../../widgets/computation.js";
import { activity, type Content, numberField, quietNotes } from "../../widgets/controls.js";
import { figureList } from "../../widgets/figures.js";
import { type CoderState, decoding, encoding, withoutStalePreset } from "./coder-state.js";
import { sizeFigures } from "./text-sizes.js";
import "../../widgets/long-text.js";
import "../../widgets/strip.js";
import type { StripModel } from "../../widgets/strip.js";
import { element, input, Widget } from "../../widgets/widget.js";
import { lengthOf, unitOf } from "./code-figures.js";

/** Symbols that are words need spaces between them to be read. */
export const separatorOf = (symbols: readonly string[]): string =>
  symbols.some((symbol) => lengthOf(symbol) > 1) ? " " : "";

/** Something to encode until the user types: the first few symbols. */
export function sampleText(symbols: readonly string[]): string {
  const first = symbols.slice(0, 8);
  // A space between words would be read as part of one that starts or ends with a space.
  const runsOn = separatorOf(symbols) && symbols.some((symbol) => symbol.trim() !== symbol);
  return runsOn ? (first[0] ?? "") : first.join(separatorOf(first));
}

const HEAVY_LENGTH = 20_000;
const HEAVY_ENTRIES = 2000;

/** Text and digits side by side: editing either computes the other. */
@element("ct-coder")
export class Coder extends Widget {
  @input() code!: Codebook;
  @input() state!: CoderState;
  @input() sample = "";
  /** The name of the method that made the code. */
  @input() method: string | undefined;
  @input() lit: number | undefined;
  @input() onChange: (state: CoderState) => void = () => {};
  @input() onPoint: (entry: number | undefined) => void = () => {};
  readonly #encoded = new Computation<Encoded>(this);
  readonly #decoded = new Computation<DecodedEntries>(this);

  get #state(): CoderState {
    const { code, state } = this;
    const { ct } = this.env;
    return this.memo("state", [code, state], () =>
      state.preset && code.codewords.length > HEAVY_ENTRIES
        ? encoding()
        : withoutStalePreset(state, (value) =>
            state.typed === "text"
              ? ct.encode(codebookOf(code), value, { split: true })
              : ct.decode(codebookOf(code), value),
          ),
    );
  }

  get #typed(): string {
    return this.#state.value ?? this.sample;
  }

  get #separator(): string {
    return this.memo("separator", [this.code], () => separatorOf(this.code.alphabet ?? this.code.symbols ?? []));
  }

  protected override willUpdate(): void {
    const code = this.memo("codebook", [this.code], () => codebookOf(this.code));
    const heavy = this.#typed.length > HEAVY_LENGTH || code.codewords.length > HEAVY_ENTRIES;
    if (this.#state.typed === "text") {
      this.#decoded.suspend();
      this.#encoded.run("encode", [code, this.#typed, { split: true, detail: true, sizes: !this.#separator }], heavy);
    } else {
      this.#encoded.suspend();
      this.#decoded.run(
        "decode",
        [code, this.#typed, { detail: true, count: (this.#pads && this.#state.count) || undefined }],
        heavy,
      );
    }
  }

  get #pads(): boolean {
    return (this.code.blockLength ?? 1) > 1 || this.code.words !== undefined;
  }

  #strip(entries: readonly number[], name = this.tr.t(shared.pieces)): TemplateResult {
    const { symbols, words, codewords } = this.code;
    const model: StripModel = {
      name,
      count: entries.length,
      piece: (index) => {
        const entry = entries[index] ?? 0;
        return {
          top: words?.[entry]?.map(visible).join(this.#separator) ?? visible(symbols?.[entry] ?? ""),
          bottom: visible(codewords[entry] ?? ""),
          identity: entry,
        };
      },
    };
    return html`<ct-strip .env=${this.env} .model=${model} .lit=${this.lit} .onPoint=${this.onPoint}></ct-strip>`;
  }

  #encodingSummary({ digits, count, entries = [], padding = 0, notes, sizes }: Encoded): Content {
    const { tr, code } = this;
    const length = code.signs?.some((sign) => sign.length > 1) ? lengthOf(digits) : digits.length;
    return html`${this.#strip(entries)}<p class="hint">${tr.t(shared.encodingCount, { count, digits: length, unit: unitOf(tr, code.radix ?? 2) })}
      ${padding > 0 ? tr.t(shared.padded, { count }) : ""}</p>${quietNotes(this.env, notes)}
      ${sizes && count > 0 ? html`<div class="text-sizes">${figureList(this.env, sizeFigures(tr, sizes, code.radix ?? 2, this.method))}</div>` : nothing}`;
  }

  #decodingSummary(): Content {
    const { error, fresh } = this.#decoded;
    if (fresh) return this.#strip(fresh.entries ?? []);
    const readings = (error?.readings ?? []) as DecodedEntries[];
    return html`${error?.readings ? html`<p class="callout" role="status">${this.tr.message(error)}</p>` : nothing}
      ${error?.countIsExact === false ? html`<p class="hint">${this.tr.t(shared.moreReadings)}</p>` : nothing}
      ${readings.map(({ entries = [] }, index) => {
        const name = this.tr.t(shared.reading, { number: index + 1 });
        return html`<div class="reading"><span class="caption">${name}</span>${this.#strip(entries, name)}</div>`;
      })}`;
  }

  protected override render(): TemplateResult {
    const { env, tr } = this;
    const state = this.#state;
    const encodes = state.typed === "text";
    const active = encodes ? this.#encoded : this.#decoded;
    const partial = this.#decoded.error?.decoded as DecodedEntries | undefined;
    const decoded = partial ?? this.#decoded.value;
    const text = encodes
      ? this.#typed
      : this.memo("text", [decoded], () => (this.#separator ? decoded?.symbols.join(" ") : decoded?.text) ?? "");
    const stale = active.fresh || partial ? "" : "stale";
    return html`<div class="two-way">
        <ct-text class=${encodes ? "" : stale} .env=${env} .label=${tr.t(terms.text)} .value=${text} .rows=${2} .error=${this.#encoded.error}
          .onChange=${(value: string) => this.onChange(encoding(value))}></ct-text>
        <ct-text class="mono ${encodes ? stale : ""}" .env=${env} .label=${tr.t(terms.digits)} .rows=${2} .error=${this.#decoded.error?.readings ? undefined : this.#decoded.error}
          .value=${encodes ? (this.#encoded.value?.digits ?? "") : this.#typed}
          .onChange=${(value: string) => this.onChange({ ...decoding(value), count: state.count })}></ct-text>
      </div>
      ${!encodes && this.#pads ? numberField(env, { label: shared.symbolsToKeep, value: state.count, min: 1, max: env.ct.limits()["limit-text"], onChange: (count) => this.onChange({ ...state, count, preset: undefined }), onClear: () => this.onChange({ ...state, count: null }) }) : nothing}
      ${activity(env, active)}
      ${encodes ? (this.#encoded.fresh ? this.#encodingSummary(this.#encoded.fresh) : nothing) : this.#decodingSummary()}`;
  }
}
