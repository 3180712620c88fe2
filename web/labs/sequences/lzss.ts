import { lzss, lzssHelp } from "../../locales/lzss.js";
import { sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Decoded, Lzss } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, checkbox, numberField, select } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import { element } from "../../widgets/widget.js";
import type { Cuts } from "./lz.js";
import { WIDEST_WINDOW } from "./lz-setup.js";
import { type Match, SlidingWindowPart } from "./sliding-window.js";

@element("ct-lzss")
export class LzssPart extends SlidingWindowPart<Lzss> {
  protected readonly name = "LZSS";
  protected override readonly help = lzssHelp;
  protected readonly tableTitle = lzss.tokens;
  protected readonly tokenTitle = lzss.token;

  protected get asBits(): boolean {
    return true;
  }

  protected override willUpdate(): void {
    const { typed, value, minMatch, literalFlag, endMark } = this.state;
    const options = { ...this.matchOptions, minMatch, literalFlag, endMark };
    if (typed === "text")
      (this.coded as Computation<Lzss & { window: number; lookahead: number; minMatch: number }>).run(
        "lzssEncode",
        [value, options],
        this.heavy,
      );
    else
      (this.coded as Computation<Decoded & Partial<Lzss>>).run(
        "lzssDecode",
        [this.typedCode, { ...options, detail: true }],
        this.heavy,
      );
  }

  protected options(): Content {
    const { env, state } = this;
    return [
      this.fieldWidths(),
      this.conventions([
        numberField(env, {
          label: lzss.minMatch,
          value: state.minMatch,
          min: 1,
          max: WIDEST_WINDOW,
          onChange: (minMatch) => this.patch({ minMatch }),
        }),
        this.reachField(lzss.longestMatch, "lookahead"),
        this.reachField(sequences.window, "window"),
        select(env, {
          label: lzss.literalFlag,
          choices: { 0: "0", 1: "1" },
          value: String(state.literalFlag),
          onChange: (flag: string) => this.patch({ literalFlag: Number(flag) }),
        }),
        this.matchConventions(),
        checkbox(env, lzss.flagged, state.flagged, (flagged) => this.patch({ flagged })),
        checkbox(env, lzss.endMark, state.endMark, (endMark) => this.patch({ endMark })),
      ]),
    ];
  }

  protected written({ written, flagged }: Lzss): string {
    return this.state.flagged ? flagged : written;
  }

  protected match({ tokens }: Lzss, at: number): Match | undefined {
    const token = tokens[at];
    return token && "length" in token ? token : undefined;
  }

  protected fieldNames(coded: Lzss, count: number): Phrase[] {
    return count === 2 ? [lzss.flag, terms.symbol] : [lzss.flag, this.placeName(coded), terms.length];
  }

  #flag({ tokenBits }: Lzss, at: number): string {
    return tokenBits?.[at]?.[0] ?? "";
  }

  protected token(cuts: Cuts<Lzss>, at: number): string {
    const match = this.match(cuts.result, at);
    const flag = this.state.flagged ? this.#flag(cuts.result, at) : "";
    return flag + (match ? `(${match.position ?? match.distance},${match.length})` : visible(cuts.phrase(at)));
  }

  protected sentence(cuts: Cuts<Lzss>, at: number): string {
    const { tr } = this;
    const { result, decoding } = cuts;
    if (at < 0) return tr.t(sequences.lz77Start);
    const match = this.match(result, at);
    const flag = this.#flag(result, at);
    if (!match)
      return tr.t(decoding ? lzss.readLiteral : lzss.sendLiteral, {
        flag,
        symbol: cuts.phrase(at),
        least: this.state.minMatch,
      });
    if (match.length === 0) return tr.t(lzss.end);
    const flagged = tr.t(decoding ? lzss.readFlag : lzss.sendFlag, { flag });
    return decoding
      ? `${flagged} ${this.aboutMatch(lzss.readMatch, cuts, at, match)}`
      : `${this.aboutMatch(lzss.foundMatch, cuts, at, match)} ${flagged}`;
  }

  protected sizes(cuts: Cuts<Lzss>): Figure[] {
    const { tokens, bits = "", fields: [place = 0, length = 0, symbol = 0] = [] } = cuts.result;
    const literals = tokens.filter((token) => !("length" in token)).length;
    return this.sizeFigures(cuts, bits.length, {
      formulas: [
        math`${literals} × (1 + ${symbol}) + ${tokens.length - literals} × (1 + ${place} + ${length}) = ${bits.length}`,
      ],
      remark: this.tr.t(lzss.size),
    });
  }
}
