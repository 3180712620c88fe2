import { html } from "lit";
import { lzwHelp, sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import type { Sideways } from "../../trees/direction.js";
import type { Decoded, Lzw, LzwEntry } from "../../types/index.js";
import type { Details } from "../../types/message.js";
import type { Phrase } from "../../types/phrase.js";
import type { Computation } from "../../widgets/computation.js";
import { type Content, checkbox, numberField } from "../../widgets/controls.js";
import type { Figure } from "../../widgets/figures.js";
import { math } from "../../widgets/formula.js";
import type { Room } from "../../widgets/steps/slide.js";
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
  protected readonly tableTitle = sequences.indices;

  protected override willUpdate(): void {
    const { typed, value, firstIndex, bytes, reserved, hexadecimal } = this.state;
    const options = { firstIndex, bytes, reserved, hexadecimal, alphabet: this.alphabet, detail: true };
    if (typed === "text") this.coded.run("lzwEncode", [value, options], this.heavy);
    else (this.coded as Computation<Decoded & Partial<Lzw>>).run("lzwDecode", [value, options], this.heavy);
  }

  protected options(): Content {
    const { env, state } = this;
    const count = (label: Phrase, name: "firstIndex" | "reserved"): Content =>
      numberField(env, {
        label,
        value: state[name],
        min: 0,
        max: 1_000_000,
        onChange: (value) => this.patch({ [name]: value }),
      });
    return [
      this.startingSymbols(state.bytes, (bytes) => this.patch({ bytes })),
      this.conventions([
        count(sequences.firstIndex, "firstIndex"),
        count(sequences.reserved, "reserved"),
        checkbox(env, sequences.hexadecimal, state.hexadecimal, (hexadecimal) => this.patch({ hexadecimal })),
      ]),
    ];
  }

  protected written({ written }: Lzw): string {
    return written;
  }

  #index(index = 0): string {
    return this.state.hexadecimal ? index.toString(16).toUpperCase().padStart(2, "0") : String(index);
  }

  protected override reworded(details: Details): Details {
    const indices = this.state.hexadecimal && "index" in details ? ["index", "minimum", "maximum"] : [];
    return Object.fromEntries(
      indices.flatMap((name) => (typeof details[name] === "number" ? [[name, this.#index(details[name])]] : [])),
    );
  }

  protected token({ result }: Cuts<Lzw>, at: number): string {
    return this.#index(result.indices[at]);
  }

  /** The decoder learns each entry one step after the encoder does. */
  #entryAdded({ result, decoding }: Cuts<Lzw>, at: number): LzwEntry | undefined {
    return result.added?.[decoding ? at - 1 : at];
  }

  protected sentence(cuts: Cuts<Lzw>, at: number): string {
    const { tr } = this;
    const { result } = cuts;
    if (at < 0) {
      const start = tr.t(sequences.lzwStart, { count: result.alphabet.length, first: this.#index(result.firstIndex) });
      return result.reserved > 0 ? `${start} ${tr.t(sequences.lzwReserved, { count: result.reserved })}` : start;
    }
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
        : tr.t(sequences.lzwAdd, { entry: cuts.slice(added.start, added.end), number: this.#index(added.index) });
    return `${tr.t(phrase, { index: this.#index(index), phrase: cuts.phrase(at) })} ${addition}`;
  }

  protected picture(cuts: Cuts<Lzw>, step: number | null, room?: Room): Content {
    const done = stepsDone(step, cuts.count);
    const { indices, alphabet, firstIndex, entries, reserved, added = [] } = cuts.result;
    const given = alphabet.length + reserved;
    const nodeOf = (index: number | undefined): number | undefined =>
      index === undefined ? undefined : index - firstIndex + 1;
    const nodes = this.memo("trie", [cuts], (): TrieNodes => {
      const used = new Set(cuts.symbols);
      return {
        count: entries + 1,
        parent: (id) =>
          id > given ? (nodeOf(indices[id - given - 1]) ?? null) : used.has(alphabet[id - 1] ?? "") ? 0 : null,
        view: (id) => {
          if (id === 0) return {};
          const entry = added[id - given - 1];
          const edge = visible((entry ? cuts.symbols[entry.end - 1] : alphabet[id - 1]) ?? "");
          return {
            label: this.#index(firstIndex + id - 1),
            note: entry ? visible(cuts.slice(entry.start, entry.end)) : edge,
            edge,
          };
        },
      };
    });
    const marked = step === null ? undefined : nodeOf(this.#entryAdded(cuts, done - 1)?.index);
    const point = (id: number | undefined): void => this.point(id ? indices.indexOf(firstIndex + id - 1) : undefined);
    return html`<ct-trie .env=${this.env} .nodes=${nodes} .fitHeight=${room?.height} .size=${given + 1 + Math.max(0, cuts.decoding ? done - 1 : done)} .marked=${marked}
      .lit=${nodeOf(indices[this.lit ?? -1])} .onPoint=${point} .sideways=${this.state.sideways} .onTurn=${(sideways: Sideways) => this.patch({ sideways })}></ct-trie>`;
  }

  protected columns(): Column[] {
    return [sequences.index, sequences.newEntry].map((title) => ({ title: this.tr.t(title), look: "mono" }));
  }

  protected row(cuts: Cuts<Lzw>, at: number): string[] {
    const added = this.#entryAdded(cuts, at);
    return [
      this.token(cuts, at),
      added === undefined ? "" : `${this.#index(added.index)}: ${visible(cuts.slice(added.start, added.end))}`,
    ];
  }

  protected sizes(cuts: Cuts<Lzw>): Figure[] {
    const { entries, indexBits, bitCount } = cuts.result;
    return this.sizeFigures(cuts, bitCount, {
      formulas: [math`c ⌈log_2 ${entries}⌉ = ${cuts.count} × ${indexBits} = ${bitCount}`],
      remark: this.tr.t(sequences.lzwSize),
    });
  }
}
