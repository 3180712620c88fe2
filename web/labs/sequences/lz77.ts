import { html, nothing } from "lit";
import { lz77Help, sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import type { Decoded, Lz77, Lz77Options } from "../../types/index.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, numberField } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { Column } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { type Cuts, LzPart } from "./lz.js";

/** Symbols drawn on each side of a place that matters. */
const CONTEXT = 24;

@element("ct-lz77")
export class Lz77Part extends LzPart<Lz77> {
  protected readonly name = "LZ77";
  protected override readonly help = lz77Help;
  protected readonly tokensLabel = sequences.triples;

  protected override willUpdate(): void {
    const { typed, value, window, lookahead } = this.state;
    if (typed === "text")
      (this.coded as Computation<Lz77 & Required<Lz77Options>>).run(
        "lz77Encode",
        [value, { window, lookahead }],
        this.heavy,
      );
    else
      (this.coded as Computation<Decoded & Partial<Lz77>>).run(
        "lz77Decode",
        [value, { window, detail: true }],
        this.heavy,
      );
  }

  protected options(): Content {
    const { env, state } = this;
    return html`<div class="row">
      ${numberField(env, { label: sequences.window, value: state.window, min: 1, max: 65_536, onChange: (window) => this.patch({ window }) })}
      ${numberField(env, { label: sequences.lookahead, value: state.lookahead, min: 1, max: 65_536, onChange: (lookahead) => this.patch({ lookahead }) })}
    </div>`;
  }

  protected written({ written }: Lz77): string {
    return written;
  }

  protected token({ result }: Cuts<Lz77>, at: number): string {
    const { distance, length, symbol } = result.tokens[at] ?? {};
    return `(${distance},${length}${symbol ? `,${visible(symbol)}` : ""})`;
  }

  protected sentence(cuts: Cuts<Lz77>, at: number): string {
    const token = cuts.result.tokens[at];
    if (!token) return this.tr.t(sequences.lz77Start);
    const phrase = cuts.decoding
      ? sequences.lz77Decode
      : token.length === 0
        ? sequences.lz77Literal
        : sequences.lz77Encode;
    const text = this.tr.t(phrase, {
      ...token,
      token: this.token(cuts, at),
      phrase: cuts.phrase(at),
      match: cuts.phrase(at, -1),
    });
    return token.length > token.distance ? `${text} ${this.tr.t(sequences.lz77Overlap)}` : text;
  }

  /** The text around the token, with the window behind it, the look-ahead before it, and the match marked in both. */
  protected picture(cuts: Cuts<Lz77>, step: number | null): Content {
    const { tr, state } = this;
    const at = this.lit ?? stepsDone(step, cuts.count) - 1;
    const { distance = 0, length = -1 } = cuts.result.tokens[at] ?? {};
    const cursor = cuts.start(at);
    const end = cuts.decoding ? cursor + length + 1 : cuts.symbols.length;
    const around = (centre: number): number[] =>
      Array.from({ length: 2 * CONTEXT }, (_, offset) => centre - CONTEXT + offset);
    const shown = [...new Set([...around(cursor - distance), ...around(cursor)])].filter(
      (position) => position >= 0 && position < end,
    );
    const look = (position: number): string =>
      [
        position < cursor
          ? position >= cursor - state.window
            ? "behind"
            : ""
          : position < cursor + state.lookahead
            ? "ahead"
            : "",
        position >= cursor - distance && position < cursor - distance + length ? "copied" : "",
        position >= cursor && position <= cursor + length ? "coded" : "",
      ].join(" ");
    return html`<div class="tape" role="img" aria-label=${tr.t(sequences.windowLabel)}>
        ${shown.map((position, index) => html`${position > (shown[index - 1] ?? -1) + 1 ? html`<span>…</span>` : nothing}<span class=${look(position)}>${visible(cuts.symbols[position] ?? "")}</span>`)}
        ${(shown.at(-1) ?? end) < end - 1 ? html`<span>…</span>` : nothing}
      </div>
      <ul class="legend tape-legend">
        <li><span class="behind"></span>${tr.t(sequences.window)}</li><li><span class="ahead"></span>${tr.t(sequences.lookahead)}</li>
        <li><span class="copied"></span>${tr.t(sequences.match)}</li><li><span class="coded"></span>${tr.t(sequences.phrase)}</li>
      </ul>`;
  }

  protected columns(): Column[] {
    return [{ title: this.tr.t(sequences.triple), look: "mono" }];
  }

  protected row(cuts: Cuts<Lz77>, at: number): string[] {
    return [this.token(cuts, at)];
  }

  protected figures(): Figure[] {
    return [];
  }
}
