import { html, nothing } from "lit";
import { lzwHelp, sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import type { Sideways } from "../../trees/direction.js";
import type { Decoded, Lzw, LzwEntry } from "../../types/index.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, checkbox, numberField } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { Column } from "../../widgets/table.js";
import { element } from "../../widgets/widget.js";
import { type Cuts, LzPart } from "./lz.js";
import "./trie.js";
import type { TrieNodes } from "./trie.js";

@element("ct-lzw")
export class LzwPart extends LzPart<Lzw> {
  protected readonly name = "LZW";
  protected override readonly help = lzwHelp;
  protected readonly tokensLabel = sequences.indices;

  protected override willUpdate(): void {
    const { typed, value, firstIndex, bytes } = this.state;
    const options = { firstIndex, bytes, alphabet: this.alphabet, detail: true };
    if (typed === "text") this.coded.run("lzwEncode", [value, options], this.heavy);
    else (this.coded as Computation<Decoded & Partial<Lzw>>).run("lzwDecode", [value, options], this.heavy);
  }

  protected override symbolsOf(text: string, { bytes }: Lzw): string[] {
    return bytes ? Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)) : Array.from(text);
  }

  protected options(): Content {
    const { env, state } = this;
    return [
      checkbox(env, sequences.bytes, state.bytes, (bytes) => this.patch({ bytes })),
      state.bytes ? nothing : this.alphabetField(),
      numberField(env, {
        label: sequences.firstIndex,
        value: state.firstIndex,
        min: 0,
        max: 1_000_000,
        onChange: (firstIndex) => this.patch({ firstIndex }),
      }),
    ];
  }

  protected written({ indices }: Lzw): string {
    return indices.join(" ");
  }

  protected token({ result }: Cuts<Lzw>, at: number): string {
    return String(result.indices[at]);
  }

  /** The decoder learns each entry one step after the encoder does. */
  #entryAdded({ result, decoding }: Cuts<Lzw>, at: number): LzwEntry | undefined {
    return result.added?.[decoding ? at - 1 : at];
  }

  protected sentence(cuts: Cuts<Lzw>, at: number): string {
    const { tr } = this;
    const { result } = cuts;
    if (at < 0) return tr.t(sequences.lzwStart, { count: result.alphabet.length, first: result.firstIndex });
    const index = result.indices[at];
    const added = this.#entryAdded(cuts, at);
    const phrase = !cuts.decoding
      ? sequences.lzwEncode
      : index === added?.index
        ? sequences.lzwEarly
        : sequences.lzwDecode;
    const addition =
      added === undefined
        ? ""
        : tr.t(sequences.lzwAdd, { entry: cuts.slice(added.start, added.end), number: String(added.index) });
    return `${tr.t(phrase, { index: String(index), phrase: cuts.phrase(at) })} ${addition}`;
  }

  protected picture(cuts: Cuts<Lzw>, step: number | null, height?: number): Content {
    const done = stepsDone(step, cuts.count);
    const { indices, alphabet, firstIndex, entries, added = [] } = cuts.result;
    const nodeOf = (index: number | undefined): number | undefined =>
      index === undefined ? undefined : index - firstIndex + 1;
    const nodes = this.memo("trie", [cuts], (): TrieNodes => {
      const used = new Set(cuts.symbols);
      return {
        count: entries + 1,
        parent: (id) =>
          id > alphabet.length
            ? (nodeOf(indices[id - alphabet.length - 1]) ?? null)
            : used.has(alphabet[id - 1] ?? "")
              ? 0
              : null,
        view: (id) => {
          if (id === 0) return {};
          const entry = added[id - alphabet.length - 1];
          const edge = visible((entry ? cuts.symbols[entry.end - 1] : alphabet[id - 1]) ?? "");
          return {
            label: String(firstIndex + id - 1),
            note: entry ? visible(cuts.slice(entry.start, entry.end)) : edge,
            edge,
          };
        },
      };
    });
    const marked = step === null ? undefined : nodeOf(this.#entryAdded(cuts, done - 1)?.index);
    const point = (id: number | undefined): void => this.point(id ? indices.indexOf(firstIndex + id - 1) : undefined);
    return html`<ct-trie .env=${this.env} .nodes=${nodes} .fitHeight=${height} .size=${alphabet.length + 1 + Math.max(0, cuts.decoding ? done - 1 : done)} .marked=${marked}
      .lit=${nodeOf(indices[this.lit ?? -1])} .onPoint=${point} .sideways=${this.state.sideways} .onTurn=${(sideways: Sideways) => this.patch({ sideways })}></ct-trie>`;
  }

  protected columns(): Column[] {
    return [sequences.index, sequences.newEntry].map((title) => ({ title: this.tr.t(title), look: "mono" }));
  }

  protected row(cuts: Cuts<Lzw>, at: number): string[] {
    const added = this.#entryAdded(cuts, at);
    return [
      this.token(cuts, at),
      added === undefined ? "" : `${added.index}: ${visible(cuts.slice(added.start, added.end))}`,
    ];
  }

  protected figures(cuts: Cuts<Lzw>): Figure[] {
    const { entries, indexBits, bitCount } = cuts.result;
    return this.sizeFigures(cuts, bitCount, {
      formulas: [math`c ⌈log_2 ${entries}⌉ = ${cuts.count} × ${indexBits} = ${bitCount}`],
      remark: this.tr.t(sequences.lzwSize),
    });
  }
}
