import { html, nothing } from "lit";
import { lz77Help, sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Decoded, Lz77, Lz77Options } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, checkbox } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import { element } from "../../widgets/widget.js";
import type { Cuts } from "./lz.js";
import { type Match, SlidingWindowPart } from "./sliding-window.js";

@element("ct-lz77")
export class Lz77Part extends SlidingWindowPart<Lz77> {
  protected readonly name = "LZ77";
  protected override readonly help = lz77Help;
  protected readonly tableTitle = sequences.triples;
  protected readonly tokenTitle = sequences.triple;

  protected get asBits(): boolean {
    return this.state.asBits || this.state.typed === "bits";
  }

  protected override willUpdate(): void {
    const { matchOptions, heavy, state } = this;
    if (state.typed === "text")
      (this.coded as Computation<Lz77 & Required<Lz77Options>>).run("lz77Encode", [state.value, matchOptions], heavy);
    else
      (this.coded as Computation<Decoded & Partial<Lz77>>).run(
        "lz77Decode",
        [this.typedCode, { ...matchOptions, detail: true }],
        heavy,
      );
  }

  #showBits(asBits: boolean): void {
    if (this.state.typed === "bits") this.type("tokens", this.coded.value?.written ?? "", { asBits });
    else this.patch({ asBits });
  }

  protected options(): Content {
    return [
      html`<div class="row">${this.reachField(sequences.window, "window")}${this.reachField(sequences.lookahead, "lookahead")}</div>`,
      checkbox(this.env, sequences.asBits, this.asBits, (asBits) => this.#showBits(asBits)),
      this.asBits ? this.fieldWidths() : nothing,
      this.conventions(this.matchConventions()),
    ];
  }

  protected written({ written }: Lz77): string {
    return written;
  }

  protected match({ tokens }: Lz77, at: number): Match | undefined {
    return tokens[at];
  }

  protected fieldNames(coded: Lz77): Phrase[] {
    return [this.placeName(coded), terms.length, terms.symbol];
  }

  protected token({ result }: Cuts<Lz77>, at: number): string {
    const { distance, position = distance, length, symbol } = result.tokens[at] ?? {};
    return `(${position},${length}${symbol ? `,${visible(symbol)}` : ""})`;
  }

  protected sentence(cuts: Cuts<Lz77>, at: number): string {
    const token = cuts.result.tokens[at];
    if (!token) return this.tr.t(sequences.lz77Start);
    const [literal, match] = cuts.decoding
      ? [sequences.lz77Symbol, sequences.lz77Decode]
      : [sequences.lz77Literal, sequences.lz77Encode];
    return this.aboutMatch(token.length === 0 ? literal : match, cuts, at, token);
  }

  protected sizes(cuts: Cuts<Lz77>): Figure[] {
    const { bits, fields = [], tokens } = cuts.result;
    if (bits === undefined) return [];
    const isWhole = tokens.at(-1)?.symbol !== null;
    return this.sizeFigures(cuts, bits.length, {
      formulas: isWhole ? [math`${cuts.count} × (${sum(fields, (width) => math`${width}`)}) = ${bits.length}`] : [],
      remark: this.tr.t(sequences.lz77Size),
    });
  }
}
