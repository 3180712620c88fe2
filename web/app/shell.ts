import { html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { languageOf, start } from "../locales/start.js";
import { Translator } from "../locales/translator.js";
import { sharedStyles } from "../styles/sheet.js";
import type { Language } from "../types/index.js";
import type { Content } from "../widgets/controls.js";
import { refuseStrayFile } from "../widgets/files.js";
import type { Env } from "../widgets/widget.js";
import { type Engine, sharedEngine } from "./engine.js";

/** What the public elements share: a shadow root that keeps styles in and out, the module, a language and a theme. */
export abstract class Shell extends LitElement {
  /** `en` or `fr`. By default, the browser's. */
  @property() language: string | undefined;
  /** `light` or `dark`. By default, the system's. */
  @property() theme: string | undefined;
  @property({ type: Boolean }) fractions = false;
  @property({ type: Boolean, attribute: "readonly" }) readOnly = false;
  @state() private engine: Engine | undefined;
  @state() protected loadFailed = false;
  #env: Env | undefined;

  constructor() {
    super();
    for (const type of ["dragover", "drop"] as const) this.addEventListener(type, refuseStrayFile);
    sharedEngine().then(
      (loaded) => {
        this.engine = loaded;
      },
      () => {
        this.loadFailed = true;
      },
    );
  }

  protected get shownLanguage(): Language {
    return languageOf(this.language);
  }

  protected get carry(): Env["carry"] {
    return undefined;
  }

  /** Undefined until the module has loaded. */
  protected get env(): Env | undefined {
    if (!this.engine) return undefined;
    const { shownLanguage, fractions, readOnly, carry } = this;
    if (
      this.#env?.tr.language !== shownLanguage ||
      this.#env.tr.fractions !== fractions ||
      this.#env.readOnly !== readOnly ||
      this.#env.carry !== carry
    ) {
      this.#env = {
        ...this.engine,
        tr: new Translator(shownLanguage, fractions),
        readOnly,
        carry,
        link: this.link?.bind(this),
      };
    }
    return this.#env;
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sharedStyles()];
    return root;
  }

  /** Only the site can put its state in an address. */
  protected link?(): string | undefined;

  protected abstract content(env: Env): Content;

  protected override render(): TemplateResult {
    const { env } = this;
    const failure = this.loadFailed
      ? html`<p class="error" role="alert">${new Translator(this.shownLanguage).t(start.loadFailed)}</p>`
      : nothing;
    return html`<div class="app" lang=${this.shownLanguage} data-theme=${this.theme ?? "auto"}>${env ? this.content(env) : failure}</div>`;
  }
}
