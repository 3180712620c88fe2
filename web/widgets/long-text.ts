import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { common } from "../locales/common.js";
import type { Message } from "../types/message.js";
import { inputNotice, invites, typedValue } from "./controls.js";
import { announceLoss } from "./loss.js";
import { Pager } from "./pager.js";
import { element, input, uniqueId, Widget } from "./widget.js";

const PAGE_SIZE = 6000;

/** Moves an offset out of the middle of a surrogate pair or a CRLF. */
function wholeCharacter(text: string, offset: number): number {
  return /^(?:[\ud800-\udbff][\udc00-\udfff]|\r\n)/.test(text.slice(Math.max(0, offset - 1), offset + 1)) && offset > 0
    ? offset + 1
    : offset;
}

/**
 * A text area for texts of any length. Browsers freeze laying out a very long one, so it shows a page at a time;
 * selecting a whole page stands for the whole text when copying, cutting, pasting or typing.
 */
@element("ct-text")
export class LongText extends Widget {
  @input() label = "";
  @input() value = "";
  @input() placeholder = "";
  @input() rows = 3;
  @input() error: Message | undefined;
  @input() locked = false;
  /** `isNew` unless the text was only edited by hand. */
  @input() onChange: (value: string, isNew: boolean) => void = () => {};
  readonly #pager = new Pager(this, PAGE_SIZE);
  readonly #id = uniqueId();
  #range: [number, number] = [0, 0];
  /** While one page is edited its far end moves with it, so that the caret stays put. */
  #edited: { value: string; page: number; end: number } | undefined;
  #replacesAll = false;

  #selectsAll(area: HTMLTextAreaElement): boolean {
    return area.selectionStart === 0 && area.selectionEnd === area.value.length;
  }

  #replacePage(text: string, all: boolean, pasted = false): void {
    const [start, end] = all ? [0, this.value.length] : this.#range;
    const value = this.value.slice(0, start) + text + this.value.slice(end);
    this.#edited =
      text.length > 2 * PAGE_SIZE
        ? undefined
        : { value, page: this.#pager.range(value.length)[0], end: start + text.length };
    if (all) this.#pager.turnTo(0);
    // The browser's own undo is out of reach on a phone, and knows only one page of a long text.
    if (all && this.value.length > 1 && (pasted || text === "" || this.value.length > PAGE_SIZE))
      announceLoss(this, pasted ? "pasted" : "cleared");
    this.onChange(value, all || pasted || value === "");
  }

  readonly #onBeforeInput = (event: InputEvent): void => {
    const area = event.target as HTMLTextAreaElement;
    this.#replacesAll = area.value !== "" && this.#selectsAll(area);
  };

  readonly #onPaste = (event: ClipboardEvent): void => {
    const area = event.target as HTMLTextAreaElement;
    const pasted = event.clipboardData?.getData("text/plain").replace(/\r\n?/g, "\n") ?? "";
    if (pasted.length <= PAGE_SIZE || area.readOnly) return;
    event.preventDefault();
    this.#replacePage(
      area.value.slice(0, area.selectionStart) + pasted + area.value.slice(area.selectionEnd),
      this.#selectsAll(area),
      true,
    );
  };

  readonly #onCopy = (event: ClipboardEvent): void => {
    const area = event.target as HTMLTextAreaElement;
    if (this.value.length <= PAGE_SIZE || !this.#selectsAll(area)) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", this.value);
    if (event.type === "cut" && !area.readOnly) this.#replacePage("", true);
  };

  protected override render(): TemplateResult {
    const { value } = this;
    const [first, end] = this.#pager.range(value.length);
    const kept = this.#edited?.value === value && this.#edited.page === first ? this.#edited.end : end;
    this.#range = [wholeCharacter(value, first), wholeCharacter(value, kept)];
    const paged = value.length > PAGE_SIZE;
    return html`<label class="caption" for=${this.#id}>${this.label}</label>
      <textarea id=${this.#id} rows=${this.rows} .value=${live(value.slice(...this.#range).replace(/\r\n?/g, "\n"))} placeholder=${this.placeholder}
        aria-invalid=${this.error !== undefined && !invites(this.error, value)} ?readonly=${this.env.readOnly || this.locked} autocapitalize="off" spellcheck="false"
        @beforeinput=${this.#onBeforeInput} @input=${(event: InputEvent) => this.#replacePage(typedValue(event), this.#replacesAll, /^insertFrom/.test(event.inputType))}
        @paste=${this.#onPaste} @copy=${this.#onCopy} @cut=${this.#onCopy}></textarea>
      ${this.#pager.controls(value.length)}${paged ? html`<p class="hint">${this.tr.t(common.pagedText)}</p>` : nothing}
      ${inputNotice(this.env, this.error, value)}`;
  }
}
