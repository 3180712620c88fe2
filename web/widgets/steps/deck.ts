// Every step at once, a page each, to print or to save as pictures.
import { strToU8, Zip, ZipDeflate } from "fflate";
import { sharedStyles } from "../../styles/sheet.js";
import { drawn } from "../drawn.js";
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

/** Laid out off the screen. Until it is removed, it is all that the document prints. */
export class Deck {
  readonly #host = document.createElement("div");
  readonly #root = this.#host.attachShadow({ mode: "open" });
  readonly #rules = new CSSStyleSheet();
  readonly #pages: SlideView[] = [];

  constructor() {
    this.#rules.replaceSync(DOCUMENT_RULES);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#rules];
    this.#root.adoptedStyleSheets = [sharedStyles()];
    this.#host.toggleAttribute("data-codetree-deck");
    document.body.append(this.#host);
  }

  /** Yields its progress after each page. */
  async *layOut(env: Env, slides: Slides, count: number): AsyncGenerator<number> {
    const sheets = Object.assign(document.createElement("div"), { className: "app deck", lang: env.tr.language });
    sheets.dataset.theme = "light";
    this.#root.append(sheets);
    for (let position = 0; position < count + 2; position++) {
      const page = Object.assign(document.createElement("ct-slide") as SlideView, {
        env,
        name: slides.title,
        position: positionName(env.tr, position, count),
        slide: slides.at(stepAt(position, count)),
      });
      this.#pages.push(sheets.appendChild(page));
      // A picture's room is known only once its tables are drawn.
      await page.updateComplete;
      await drawn(page);
      page.measure();
      await page.updateComplete;
      await drawn(page);
      yield (position + 1) / (count + 2);
    }
    // Widgets learn their width a frame later.
    for (let frame = 0; frame < 2; frame++) {
      await new Promise(requestAnimationFrame);
      await drawn(this.#root);
    }
  }

  get hasPictures(): boolean {
    return this.#root.querySelector(".slide-picture ct-export") !== null;
  }

  /** Adds to `chunks` each picture as its own menu would save it, and the sentences by the pictures' names. */
  *zip(chunks: Uint8Array[]): Generator<number> {
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    const add = (name: string, text: string): void => {
      const entry = new ZipDeflate(name);
      zip.add(entry);
      entry.push(strToU8(text), true);
    };
    let sentences = "";
    for (const [position, page] of this.#pages.entries()) {
      const name = `${String(position).padStart(3, "0")}.svg`;
      const { formats = [] } = page.querySelector<ExportMenu>(".slide-picture ct-export") ?? {};
      const format = formats.find(({ extension }) => extension === "svg");
      if (format && "text" in format) add(name, format.text());
      sentences += `${name}\t${page.position}. ${page.slide.sentence.trim()}\n`;
      yield (position + 1) / this.#pages.length;
    }
    add("steps.txt", sentences);
    zip.end();
  }

  remove(): void {
    this.#host.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== this.#rules);
  }
}
