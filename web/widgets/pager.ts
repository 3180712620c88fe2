import { html, nothing } from "lit";
import { common } from "../locales/common.js";
import type { Content } from "./controls.js";
import { iconButton } from "./icons.js";
import { Printing } from "./printing.js";
import type { Widget } from "./widget.js";

const LEAST_ON_PAPER = 512;

/** A window on a long list, so that the page draws only a few of its items. */
export class Pager {
  readonly #host: Widget;
  readonly #size: number;
  readonly #printing: Printing;
  #page = 0;
  #followed: number | undefined;

  constructor(host: Widget, size: number) {
    this.#host = host;
    this.#size = size;
    this.#printing = new Printing(host);
  }

  /** Turns to the item's page when it is not the one followed last time. */
  follow(index: number | undefined): void {
    if (index !== undefined && index >= 0 && index !== this.#followed) this.turnTo(index);
    this.#followed = index;
  }

  turnTo(index: number): void {
    this.#page = Math.floor(Math.max(0, index) / this.#size);
  }

  range(count: number): [first: number, end: number] {
    const size = this.#printing.onPaper ? Math.max(this.#size, LEAST_ON_PAPER) : this.#size;
    const onScreen = Math.min(this.#page, this.#lastPage(count)) * this.#size;
    const first = onScreen - (onScreen % size);
    return [first, Math.min(count, first + size)];
  }

  indices(count: number): number[] {
    const [first, end] = this.range(count);
    return Array.from({ length: end - first }, (_, offset) => first + offset);
  }

  controls(count: number): Content {
    const [first, end] = this.range(count);
    if (end - first === count) return nothing;
    const last = this.#lastPage(count);
    const { tr } = this.#host.env;
    const page = Math.min(this.#page, last);
    const turnTo = (target: number) => (): void => {
      this.#page = target;
      this.#host.requestUpdate();
    };
    return html`<div class="pager">
      ${iconButton("first", tr.t(common.firstPage), turnTo(0), page === 0)}
      ${iconButton("previous", tr.t(common.previousPage), turnTo(page - 1), page === 0)}
      <span>${tr.t(common.pageRange, { first: first + 1, last: end, count })}</span>
      ${iconButton("next", tr.t(common.nextPage), turnTo(page + 1), page === last)}
      ${iconButton("last", tr.t(common.lastPage), turnTo(last), page === last)}
    </div>`;
  }

  #lastPage(count: number): number {
    return Math.max(0, Math.ceil(count / this.#size) - 1);
  }
}
