import { html } from "lit";
import { lz78Help, sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Sideways } from "../../trees/direction.js";
import type { Decoded, Lz78 } from "../../types/index.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, select } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math, sum } from "../../widgets/formula.js";
import type { Room } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { Column } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { type Cuts, LzPart } from "./lz.js";
import "./lz78-plot.js";
import type { LzState } from "./lz-setup.js";
import "./trie.js";
import type { TrieNodes } from "./trie.js";

@element("ct-lz78")
export class Lz78Part extends LzPart<Lz78> {
  protected readonly name = "LZ78";
  protected override readonly help = lz78Help;
  protected override readonly numbersPhrases = true;
  protected readonly tableTitle = sequences.pairs;

  protected override willUpdate(): void {
    const { typed, value, indexWidth } = this.state;
    // Typed pairs name their own symbols.
    const options = {
      indexWidth,
      alphabet: typed === "tokens" && this.state.alphabet === "" ? undefined : this.alphabet,
    };
    if (typed === "text") this.coded.run("lz78Encode", [value, options], this.heavy);
    else
      (this.coded as Computation<Decoded & Partial<Lz78>>).run(
        "lz78Decode",
        [typed === "bits" ? { bits: value } : { tokens: value }, { ...options, detail: true }],
        this.heavy,
      );
  }

  protected options(): Content {
    const choices = { fixed: sequences.fixed, growing: sequences.growing };
    return [
      select(this.env, {
        label: sequences.indexWidth,
        choices,
        value: this.state.indexWidth,
        onChange: (indexWidth) => this.patch({ indexWidth }),
      }),
      this.alphabetField(),
    ];
  }

  protected written({ written }: Lz78): string {
    return written;
  }

  protected override bits(coded: Lz78 | undefined): string {
    return coded?.bits ?? "";
  }

  protected token({ result }: Cuts<Lz78>, at: number): string {
    const { index = 0, symbol = null } = result.tokens[at] ?? {};
    return symbol === null ? `(${index})` : `(${index},${visible(symbol)})`;
  }

  protected sentence(cuts: Cuts<Lz78>, at: number): string {
    const token = cuts.result.tokens[at];
    if (!token) return this.tr.t(sequences.lz78Start);
    const phrase =
      token.symbol === null ? sequences.lz78Unfinished : cuts.decoding ? sequences.lz78Decode : sequences.lz78Encode;
    return this.tr.t(phrase, {
      index: token.index,
      number: at + 1,
      token: this.token(cuts, at),
      phrase: cuts.phrase(at),
      prefix: cuts.phrase(at, -1),
    });
  }

  protected picture(cuts: Cuts<Lz78>, step: number | null, room?: Room): Content {
    const done = stepsDone(step, cuts.count);
    const { tokens } = cuts.result;
    const nodeOf = (at: number): number | undefined =>
      tokens[at]?.symbol === null ? tokens[at].index : tokens[at] && at + 1;
    const nodes = this.memo(
      "trie",
      [cuts],
      (): TrieNodes => ({
        count: tokens.length + (tokens.at(-1)?.symbol === null ? 0 : 1),
        parent: (id) => tokens[id - 1]?.index ?? null,
        view: (id) => ({
          label: String(id),
          note: id === 0 ? "ε" : visible(cuts.phrase(id - 1)),
          edge: visible(tokens[id - 1]?.symbol ?? ""),
        }),
      }),
    );
    return html`<ct-trie .env=${this.env} .nodes=${nodes} .fitHeight=${room?.height} .size=${done + 1} .marked=${step === null ? undefined : nodeOf(done - 1)}
      .lit=${nodeOf(this.lit ?? -1)} .onPoint=${(id: number | undefined) => this.point(id ? id - 1 : undefined)}
      .sideways=${this.state.sideways} .onTurn=${(sideways: Sideways) => this.patch({ sideways })}></ct-trie>`;
  }

  protected columns(): Column[] {
    return [sequences.pair, terms.bits].map((title) => ({ title: this.tr.t(title), look: "mono" }));
  }

  protected row(cuts: Cuts<Lz78>, at: number): string[] {
    const { bits, indexBits, symbolBits } = cuts.result;
    const starts = this.memo("starts", [cuts], () => {
      let offset = 0;
      return indexBits.map((width) => {
        offset += width + symbolBits;
        return offset - width - symbolBits;
      });
    });
    const middle = (starts[at] ?? 0) + (indexBits[at] ?? 0);
    return [
      this.token(cuts, at),
      `${bits.slice(starts[at], middle)} ${bits.slice(middle, middle + symbolBits)}`.trim(),
    ];
  }

  protected sizes(cuts: Cuts<Lz78>): Figure[] {
    const { result, count } = cuts;
    const { bits, indexBits, symbolBits, indexWidth, tokens } = result;
    const fixed = indexWidth === "fixed";
    const indices =
      fixed || count === 0
        ? math`${count} × ${indexBits[0] ?? 0}`
        : math`(${sum(indexBits, (width) => math`${width}`)})`;
    const formulas = [
      math`${indices} + ${count - (tokens.at(-1)?.symbol === null ? 1 : 0)} × ${symbolBits} = ${bits.length}`,
    ];
    return this.sizeFigures(cuts, bits.length, {
      formulas,
      remark: this.tr.t(fixed ? sequences.lz78Fixed : sequences.lz78Growing),
    });
  }

  protected override plot(): Content {
    return this.panel(
      "plot",
      sequences.ratePlot,
      () =>
        html`<ct-lz78-plot .env=${this.env} .state=${this.state} .onChange=${(changes: Partial<LzState>) => this.patch(changes)}></ct-lz78-plot>`,
    );
  }
}
