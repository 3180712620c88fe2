// Every step at once, a page each, to print or to save as pictures.
import { strToU8, zipSync } from "fflate";
import { html, LitElement, render } from "lit";
import { sharedStyles } from "../../styles/sheet.js";
import type { ExportMenu } from "../export-menu.js";
import type { Env } from "../widget.js";
import { positionName, stepAt } from "./position.js";
import type { Slides } from "./slide.js";
import "./slide-view.js";
import type { SlideView } from "./slide-view.js";

export const MOST_EXPORTED_STEPS = 100;

/** Rules about pages count only in the document itself. */
const DOCUMENT_RULES = `
  @page { size: 1280px 720px; margin: 0 }
  @media screen { [data-codetree-deck] { position: fixed; top: 0; left: 0; height: 0; overflow: hidden } }
  @media print {
    html, body { display: block !important; height: auto !important; margin: 0 !important; padding: 0 !important; overflow: visible !important }
    body > :not([data-codetree-deck]) { display: none !important }
  }`;

/** Waits for the widgets under `root`, and for those that they draw. */
async function drawn(root: ParentNode): Promise<void> {
  for (;;) {
    const pending = [...root.querySelectorAll("*")].filter(
      (each) => each instanceof LitElement && each.isUpdatePending,
    );
    if (pending.length === 0) return;
    await Promise.all(pending.map((widget) => (widget as LitElement).updateComplete));
  }
}

/** Laid out off the screen. Until it is removed, it is all that the document prints. */
export class Deck {
  readonly ready: Promise<void>;
  readonly #host = document.createElement("div");
  readonly #root = this.#host.attachShadow({ mode: "open" });
  readonly #rules = new CSSStyleSheet();

  constructor(env: Env, slides: Slides, count: number) {
    this.#rules.replaceSync(DOCUMENT_RULES);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#rules];
    this.#root.adoptedStyleSheets = [sharedStyles()];
    this.#host.toggleAttribute("data-codetree-deck");
    document.body.append(this.#host);
    const pages = Array.from(
      { length: count + 2 },
      (
        _,
        position,
      ) => html`<ct-slide .env=${env} .name=${slides.title} .position=${positionName(env.tr, position, count)}
        .slide=${slides.at(stepAt(position, count))}></ct-slide>`,
    );
    render(html`<div class="app deck" data-theme="light" lang=${env.tr.language}>${pages}</div>`, this.#root);
    this.ready = this.#settle();
  }

  get #pages(): SlideView[] {
    return [...this.#root.querySelectorAll<SlideView>("ct-slide")];
  }

  get hasPictures(): boolean {
    return this.#root.querySelector(".slide-picture ct-export") !== null;
  }

  /** Each picture as its own menu would save it, and the sentences by the pictures' names. */
  zip(): Uint8Array<ArrayBuffer> {
    const files: Record<string, Uint8Array> = {};
    const sentences = this.#pages.map((page, position) => {
      const name = `${String(position).padStart(3, "0")}.svg`;
      const { formats = [] } = page.querySelector<ExportMenu>(".slide-picture ct-export") ?? {};
      const format = formats.find(({ extension }) => extension === "svg");
      if (format && "text" in format) files[name] = strToU8(format.text());
      return `${name}\t${page.position}. ${page.slide.sentence.trim()}\n`;
    });
    return zipSync({ ...files, "steps.txt": strToU8(sentences.join("")) }) as Uint8Array<ArrayBuffer>;
  }

  remove(): void {
    this.#host.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#rules);
  }

  /** A picture's room is known only once its tables are drawn, and widgets learn their width a frame later. */
  async #settle(): Promise<void> {
    await drawn(this.#root);
    for (const page of this.#pages) page.measure();
    for (let frame = 0; frame < 2; frame++) {
      await new Promise(requestAnimationFrame);
      await drawn(this.#root);
    }
  }
}
