import { html, type TemplateResult } from "lit";
import { shorten } from "../locales/signs.js";
import { Pager } from "./pager.js";
import { element, input, Widget } from "./widget.js";

export interface Piece {
  top: string;
  bottom: string;
  /** Pieces with the same identity light together. */
  identity: number;
}

export interface StripModel {
  name: string;
  count: number;
  piece(index: number): Piece;
}

/** A text cut into pieces, each above what it is sent as. */
@element("ct-strip")
export class Strip extends Widget {
  @input() model!: StripModel;
  @input() lit: number | undefined;
  /** The piece that the current step is about, by its index. */
  @input() marked: number | undefined;
  @input() onPoint: (identity: number | undefined) => void = () => {};
  readonly #pager = new Pager(this, 72);

  #piece(index: number): TemplateResult {
    const { top, bottom, identity } = this.model.piece(index);
    return html`<li class=${identity === this.lit ? "lit" : index === this.marked ? "marked" : ""} @pointerenter=${() => this.onPoint(identity)}>
      <span class="top">${shorten(top, 60)}</span> <span class="bottom">${shorten(bottom, 60)}</span></li>`;
  }

  protected override render(): TemplateResult {
    const { name, count } = this.model;
    this.#pager.follow(this.marked);
    return html`<ol class="strip" aria-label=${name} @pointerleave=${() => this.onPoint(undefined)}>
        ${this.#pager.indices(count).map((index) => this.#piece(index))}
      </ol>
      ${this.#pager.controls(count)}`;
  }
}
