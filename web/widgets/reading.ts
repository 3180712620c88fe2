// What was understood of a table or a file, what was skipped, and the other ways to read it.
import { html, nothing } from "lit";
import * as v from "valibot";
import { reading } from "../locales/reading.js";
import { shared } from "../locales/shared.js";
import type { Translator } from "../locales/translator.js";
import type { Alternative, ParsedCode, ParsedJoint, ParsedSource, ReadOptions } from "../types/index.js";
import type { Message } from "../types/message.js";
import type { Phrase } from "../types/phrase.js";
import { button, type Content, noteList } from "./controls.js";
import type { OpenedFile } from "./text-opener.js";
import { element, input, Widget } from "./widget.js";

const column = v.optional(v.union([v.number(), v.string()]));

/** For a lab's state, which holds a file's text and so needs no encoding. Absent until a table is pasted. */
export const readOptionsSchema = v.optional(
  v.object({
    column,
    symbolColumn: column,
    list: v.optional(v.number()),
    header: v.optional(v.boolean()),
    across: v.optional(v.boolean()),
    mark: v.optional(v.picklist(["decimal", "separator", "thousands"])),
    asWritten: v.optional(v.boolean()),
  }),
);

export type ParsedTable = ParsedSource | ParsedCode | ParsedJoint;

export const alternativesOf = (error: Message | undefined): Alternative[] =>
  (error?.alternatives ?? []) as Alternative[];

const MOST_LISTED = 20;

function sizeOf(tr: Translator, table: ParsedTable): string {
  if ("matrix" in table) return tr.t(reading.cells, { rows: table.matrix.length, columns: table.matrix[0]?.length });
  if ("codewords" in table) return tr.t(reading.codewords, { count: table.codewords.length });
  return tr.t(shared.symbolCount, { count: table.symbols.length });
}

/** Unused columns share one note. Whoever uses the weights says that they were scaled. */
function notesOf(table: ParsedTable | undefined): Message[] {
  const notes = table?.notes.filter(({ code }) => code !== "normalized") ?? [];
  const numbers = notes.flatMap(({ code, column }) => (code === "skipped-column" ? column : []));
  if (numbers.length < 2) return notes;
  const listed = numbers.length > MOST_LISTED ? [...numbers.slice(0, MOST_LISTED), "…"] : numbers;
  return [...notes.filter(({ code }) => code !== "skipped-column"), { code: "skipped-columns", numbers: listed }];
}

/** More alternatives of one kind than this are folded away. */
const MOST_BUTTONS = 3;

const FOLDS: Readonly<Record<string, Phrase>> = {
  "from-column": reading.otherColumns,
  "symbols-from-column": reading.otherSymbols,
  "in-encoding": reading.otherEncodings,
};

@element("ct-reading")
export class Reading extends Widget {
  @input() table: ParsedTable | undefined;
  /** The refusal, for its alternatives. The field that was refused shows its text. */
  @input() error: Message | undefined;
  @input() options: ReadOptions | undefined;
  @input() file: OpenedFile | undefined;
  @input() onChange: (options: ReadOptions) => void = () => {};

  get #isChosen(): boolean {
    return Object.keys(this.options ?? {}).length > 0;
  }

  /** What is on show was then read from an earlier input, and must not pass for a reading of this file. */
  get #isFileRefused(): boolean {
    return this.file !== undefined && this.file.text === undefined;
  }

  /** The button that was pressed goes away, and the keyboard must not lose its place. */
  #settle(): void {
    for (const fold of this.querySelectorAll("details")) fold.open = false;
    this.querySelector<HTMLElement>("[role=group]")?.focus({ preventScroll: true });
  }

  #choose({ options }: Alternative): void {
    this.#settle();
    if (options.encoding) this.file?.reopen(options.encoding);
    else this.onChange({ ...this.options, ...options });
  }

  readonly #reset = (): void => {
    this.#settle();
    if (this.file?.isChosen) this.file.reopen();
    if (this.#isChosen) this.onChange({});
  };

  #choices(): Content[] {
    const { env, tr, table, error, file } = this;
    if (env.readOnly) return [];
    const alternatives = [
      ...(this.#isFileRefused ? [] : (table?.alternatives ?? alternativesOf(error))),
      ...(file?.alternatives ?? []),
    ];
    const kinds = [...new Set(alternatives.map(({ code }) => code))].map((code) => {
      const buttons = alternatives
        .filter((each) => each.code === code)
        .map(
          (each) =>
            html`<button type="button" class="chip" @click=${() => this.#choose(each)}>${tr.message(each)}</button>`,
        );
      if (buttons.length <= MOST_BUTTONS || this.#isFileRefused) return buttons;
      return html`<details><summary>${tr.t(FOLDS[code] ?? reading.otherReadings, { count: buttons.length })}</summary><div class="row">${buttons}</div></details>`;
    });
    return this.#isChosen || file?.isChosen
      ? [...kinds, button(env, reading.automatic, this.#reset, "chip quiet")]
      : kinds;
  }

  #summary(): string {
    const { tr, table, options, file } = this;
    const text = [
      table && tr.t(reading[table.notation ?? "table"], { size: sizeOf(tr, table) }),
      table && options?.column !== undefined && tr.t(reading.column, { column: options.column }),
      file?.encoding && tr.t(reading.encoding, { encoding: file.encoding }),
    ]
      .filter(Boolean)
      .join(" · ");
    return text.charAt(0).toUpperCase() + text.slice(1);
  }

  protected override render(): Content {
    const [summary, choices] = [this.#isFileRefused ? "" : this.#summary(), this.#choices()];
    if (summary === "" && choices.length === 0) return nothing;
    return html`<div role="group" tabindex="-1" aria-label=${this.tr.t(reading.title)}>
      ${summary ? html`<p class="hint" aria-live="polite">${summary}</p>` : nothing}
      ${noteList(this.env, this.#isFileRefused ? [] : notesOf(this.table))}
      ${choices.length > 0 ? html`<div class="row no-print">${choices}</div>` : nothing}
    </div>`;
  }
}
