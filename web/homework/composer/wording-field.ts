// A field for a teacher's own words, in Markdown and TeX.
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Fillings } from "../../documents/markdown.js";
import { texFaults } from "../../documents/tex.js";
import { wordingIn } from "../../documents/wording.js";
import { composer } from "../../locales/composer.js";
import { placeholderName } from "../../locales/placeholders.js";
import type { Wording } from "../../types/index.js";
import type { Phrase } from "../../types/phrase.js";
import type { Content } from "../../widgets/controls.js";
import "../../widgets/long-text.js";
import { richText } from "../../widgets/rich-text.js";
import { type Env, element, input, Widget } from "../../widgets/widget.js";
import { unknownPlaceholders } from "../statement-parts.js";

interface WordingForm {
  label: Phrase;
  wording: Wording | undefined;
  /** How it is read, for a preview under the field. One that is shown beside the form needs none. */
  preview?: "line" | "blocks";
  /** The placeholders on offer; undefined while they are not known. */
  fillings?: Fillings;
  onChange(wording: Wording | undefined): void;
}

const MARKUP = /[$*_`#>|[\\]|^\s*(?:-|\d+\.) /m;
const LETTERS_IN_A_ROW = 70;

/** A text kept in both languages stays so: only the one on show is changed. */
export function wordingText(env: Env, { label, wording, onChange }: WordingForm): { text: string; field: Content } {
  const { language } = env.tr;
  const isBilingual = typeof wording === "object" && wording !== null;
  const change = (typed: string): void =>
    onChange(isBilingual ? { ...wording, [language]: typed } : typed || undefined);
  const text = wordingIn(language, isBilingual ? wording[language] : wording);
  const rows = text.split("\n").reduce((sum, line) => sum + 1 + Math.floor(line.length / LETTERS_IN_A_ROW), 0);
  const field = html`<ct-text class="growing" .env=${env} .label=${env.tr.t(label)} .rows=${Math.min(8, rows)} .value=${text} .onChange=${change}></ct-text>`;
  return { text, field };
}

@element("ct-wording")
export class WordingField extends Widget {
  @input() form!: WordingForm;
  /** The help stays once it has come: were it to go with the focus, what is being clicked would move. */
  @state() private isVisited = false;

  #insert(placeholder: string): void {
    const area = this.querySelector("textarea");
    area?.setRangeText(placeholder, area.selectionStart, area.selectionEnd, "end");
    area?.dispatchEvent(new Event("input", { bubbles: true }));
    area?.focus();
  }

  #faults(text: string): string[] {
    const { tr } = this;
    const { fillings } = this.form;
    const unknown = fillings ? unknownPlaceholders(text, fillings) : [];
    return [
      ...texFaults(text, fillings).map(({ source, command }) =>
        tr.t(command ? composer.badCommand : composer.badTex, { source, command }),
      ),
      ...unknown.map((name) => tr.t(composer.unknownPlaceholder, { placeholder: `{{${name}}}` })),
    ];
  }

  #help(): Content {
    const { tr } = this;
    const placeholders = [...(this.form.fillings?.keys() ?? [])].map(
      (name) => `{{${placeholderName(tr.language, name)}}}`,
    );
    const chip = (text: string): Content =>
      html`<button type="button" class="chip" @click=${() => this.#insert(text)}>${text}</button>`;
    return html`<p class="hint">${tr.t(composer.syntax)}</p>
      ${placeholders.length > 0 ? html`<div class="row chips" role="group" aria-label=${tr.t(composer.insert)}><span class="hint">${tr.t(composer.insert)}</span>${placeholders.map(chip)}</div>` : nothing}`;
  }

  protected override render(): Content {
    const { env, form } = this;
    const { text, field } = wordingText(env, form);
    const offered = [...(form.fillings?.keys() ?? ["?"])].join();
    const faults = this.memo("faults", [env, text, offered], () => this.#faults(text));
    const preview = this.memo("preview", [text], () =>
      form.preview && MARKUP.test(text)
        ? html`<div class="wording-preview">${richText(text, { inline: form.preview === "line" })}</div>`
        : nothing,
    );
    const visit = (): void => {
      this.isVisited = !env.readOnly;
    };
    return html`<div @focusin=${visit}>${field}</div>
      ${faults.length > 0 ? html`<p class="error" role="status">${faults.slice(0, 3).join(" ")}</p>` : nothing}
      ${this.isVisited ? this.#help() : nothing}${preview}`;
  }
}

export const wordingField = (env: Env, form: WordingForm): Content =>
  html`<ct-wording .env=${env} .form=${form}></ct-wording>`;
