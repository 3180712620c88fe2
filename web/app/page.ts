import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { reportHeight } from "../hosts/frame.js";
import { readStored, store } from "../hosts/storage.js";
import { app } from "../locales/app.js";
import { start } from "../locales/start.js";
import { button, type Content } from "../widgets/controls.js";
import { refuseStrayFile } from "../widgets/files.js";
import { iconButton } from "../widgets/icons.js";
import { afterPaint } from "../widgets/later.js";
import { type Cargo, type Destination, type Env, element } from "../widgets/widget.js";
import { Address, changedPath, fragmentOf, partOnShow } from "./address.js";
import { handOver } from "./handover.js";
import { KeptLabs } from "./kept-labs.js";
import { labTitles } from "./labs.js";
import type { Snapshot } from "./link.js";
import { failedPieces, fetchAheadWhenIdle, fetchPiece, isMissing, needPiece, watchPieces } from "./pieces.js";
import { Playground } from "./playground.js";
import "./share-dialog.js";

type Preferences = Pick<Snapshot, "language" | "theme" | "fractions">;

const LOGO = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="M10 4 4 12m6-8 6 8-5 8m5-8 5 8" /><circle cx="10" cy="4" r="2.4" /><circle cx="4" cy="12" r="2.4" /><circle cx="11" cy="20" r="2.4" /><circle cx="21" cy="20" r="2.4" /></svg>`;

/** The site itself: a playground with a header, which owns the document's address, title and language. */
@element("codetree-page")
export class Page extends Playground {
  @state() private embed = false;
  @state() private fitsInLink = true;
  #preferences: Preferences = {};
  #stopReporting = (): void => {};
  #stopWatching = (): void => {};
  #isLive = false;
  /** How far the first screen was scrolled, which is lost as soon as the page stops showing it. */
  #scrolled = 0;
  /** Counts moves from lab to lab, so that one which waited for its lab can tell if it was the last. */
  #moves = 0;
  readonly #kept = new KeptLabs();
  readonly #address = new Address((fits) => {
    this.fitsInLink = fits;
  });

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("hashchange", this.#onNavigate);
    addEventListener("pagehide", this.#kept.flush);
    addEventListener("dragover", refuseStrayFile);
    addEventListener("drop", refuseStrayFile);
    this.#stopReporting = reportHeight(this);
    this.#stopWatching = watchPieces(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("hashchange", this.#onNavigate);
    removeEventListener("pagehide", this.#kept.flush);
    removeEventListener("dragover", refuseStrayFile);
    removeEventListener("drop", refuseStrayFile);
    this.#stopReporting();
    this.#stopWatching();
  }

  readonly #onNavigate = (): void => {
    this.#address.forget();
    if (this.env) this.#readAddress(this.env);
  };

  protected override readAttributes(env: Env): void {
    if (this.states.size === 0 && !isMissing(this.lab)) this.#readAddress(env);
  }

  #readAddress(env: Env): void {
    // A page saved as one file has its own starting state.
    const link = location.hash.length > 1 ? location.hash : this.state;
    if (!link) {
      this.lab = "build";
      this.states.delete(this.lab);
      this.fault = undefined;
    }
    const {
      language,
      theme,
      fractions,
      embed = false,
      panels,
      readOnly = false,
    } = (link && this.openLink(env, link)) || ({} as Partial<Snapshot>);
    this.#preferences = { language, theme, fractions };
    Object.assign(this, { embed, readOnly, panels: panels?.join(" "), fractions: fractions ?? false });
    this.language = language ?? readStored("language");
    this.theme = theme ?? readStored("theme");
    this.requestUpdate();
    this.#moves++;
    if (isMissing(this.lab)) this.#whenLoaded(() => this.#readAddress(env));
  }

  #whenLoaded(task: () => void): void {
    const move = ++this.#moves;
    if (isMissing(this.lab)) void needPiece(this.lab).then(() => move === this.#moves && task());
    else task();
  }

  /** False for a lab that someone has set up for a course page, which neither keeps nor hands on its data. */
  get #isOwn(): boolean {
    return !this.embed && !this.readOnly && this.panels === undefined;
  }

  protected override get keyTarget(): EventTarget {
    return document;
  }

  protected override firstState(env: Env): object {
    return (this.#isOwn && this.#kept.found(this.lab, this.definition)) || super.firstState(env);
  }

  protected override get carry(): Env["carry"] {
    return this.#isOwn ? this.#carry : undefined;
  }

  readonly #carry = (destination: Destination, cargo: Cargo): void => {
    this.lab = destination;
    this.#whenLoaded(() => {
      const { env } = this;
      const received = env && this.definition.receive?.(this.labState(env), cargo, env);
      if (!received) return;
      this.history.expect("carried");
      this.labChanged(received);
      scrollTo(0, 0);
      // The button that was pressed has gone with its lab.
      afterPaint(() => this.renderRoot.querySelector<HTMLElement>("nav [aria-current]")?.focus());
    });
  };

  protected snapshot(env: Env): Snapshot {
    return {
      lab: this.lab,
      state: this.labState(env),
      ...this.#preferences,
      embed: this.embed || undefined,
      panels: this.panelList,
      readOnly: this.readOnly || undefined,
    };
  }

  protected override link(): string | undefined {
    if (!this.env) return undefined;
    const { lab, state, language, fractions } = this.snapshot(this.env);
    const fragment = fragmentOf({ lab, state: partOnShow(state), language, fractions });
    return fragment && `${location.href.split("#")[0]}#${fragment}`;
  }

  #record(topic: string): void {
    this.fault = undefined;
    if (this.env && !isMissing(this.lab)) this.#address.record(this.snapshot(this.env), `${this.lab} ${topic}`);
  }

  protected override labChanged(labState: object): void {
    const topic = changedPath(this.states.get(this.lab), labState);
    super.labChanged(labState);
    if (this.#isOwn) this.#kept.keep(this.lab, this.definition, labState);
    this.#record(topic);
  }

  #prefer(changes: Preferences): void {
    Object.assign(this, changes);
    this.#preferences = { ...this.#preferences, ...changes };
    for (const [key, value] of Object.entries(changes)) if (typeof value === "string") store(key, value);
    this.#record("preferences");
  }

  #openLab(event: MouseEvent, lab: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    this.lab = lab;
    [this.panels, this.readOnly] = [undefined, false];
    this.#whenLoaded(() => this.#record(""));
  }

  async #showCoders(opener: Element, env: Env): Promise<void> {
    await needPiece("coders");
    (await import("./coder-index.js")).showCoderIndex(opener, env.tr, (lab, method) => {
      this.lab = lab;
      [this.panels, this.readOnly] = [undefined, false];
      this.#whenLoaded(() => {
        const labState = this.labState(env);
        this.labChanged(this.definition.fromAttributes?.(labState, { method }, env) ?? labState);
      });
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.env && !this.#isLive && this.#still) this.#scrolled = scrollY;
    super.willUpdate(changed);
  }

  /** The first screen, if it is on show. */
  get #still(): Element | null {
    return document.documentElement.classList.contains("racing") ? null : this.querySelector(".page");
  }

  protected override updated(_changed: PropertyValues): void {
    if (!this.env) return;
    if (!this.#isLive) this.#comeAlive();
    const title = `${this.env.tr.t(labTitles[this.lab] ?? app.labs)} · Codetree`;
    if (document.title !== title) document.title = title;
    if (document.documentElement.lang !== this.shownLanguage) document.documentElement.lang = this.shownLanguage;
    if (document.documentElement.dataset.theme !== (this.theme ?? "auto"))
      document.documentElement.dataset.theme = this.theme ?? "auto";
  }

  /** Takes the place of the first screen, which index.html has ready drawn. */
  #comeAlive(): void {
    this.#isLive = true;
    if (this.#still) void handOver(this.#still, this.renderRoot, this.#scrolled);
    this.replaceChildren();
    afterPaint(() => void fetchAheadWhenIdle());
  }

  protected override render(): TemplateResult {
    return this.env || this.loadFailed ? super.render() : html`<slot></slot>`;
  }

  #pieceNotice(env: Env): Content {
    const failed = failedPieces();
    const retry = (): void => {
      for (const name of failed) fetchPiece(name).catch(console.error);
      this.requestUpdate();
    };
    if (failed.length > 0)
      return html`<div class="row"><p class="error" role="alert">${env.tr.t(start.pieceFailed)}</p>${button({ ...env, readOnly: false }, start.retry, retry)}</div>`;
    return isMissing(this.lab) ? html`<p class="hint" role="status">${env.tr.t(start.loading)}</p>` : nothing;
  }

  #header(env: Env): TemplateResult {
    const { tr } = env;
    const other = tr.language === "fr" ? "en" : "fr";
    const dark = this.theme ? this.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    return html`<header class="site">
      <h1>${LOGO}Codetree</h1>
      <nav aria-label=${tr.t(app.labs)}>
        ${Object.entries(labTitles).map(([lab, title]) => html`<a href="#${lab}" aria-current=${lab === this.lab ? "page" : nothing} @click=${(event: MouseEvent) => this.#openLab(event, lab)}>${tr.t(title)}</a>`)}
      </nav>
      <div class="site-tools">
        <span class="open-index">${iconButton("list", tr.t(app.coders), (event) => void this.#showCoders(event.currentTarget as Element, env))}</span>
        <button type="button" aria-pressed=${this.fractions} title=${tr.t(app.fractions)} aria-label="½ ${tr.t(app.fractions)}" @click=${() => this.#prefer({ fractions: !this.fractions })}>½</button>
        <button type="button" lang=${other} aria-label=${other === "fr" ? "FR, français" : "EN, English"} @click=${() => this.#prefer({ language: other })}>${other.toUpperCase()}</button>
        ${iconButton("theme", tr.t(dark ? app.lightTheme : app.darkTheme), () => this.#prefer({ theme: dark ? "light" : "dark" }))}
        <ct-share ?inert=${isMissing(this.lab)} .env=${{ ...env, readOnly: false }} .snapshot=${() => this.snapshot(env)}></ct-share>
      </div>
    </header>`;
  }

  protected override content(env: Env): Content {
    return html`<div class="page ${this.embed ? "embedded" : ""}">
      ${this.embed ? nothing : this.#header(env)}
      ${this.#pieceNotice(env)}
      ${isMissing(this.lab) ? nothing : this.#main(env)}
    </div>`;
  }

  #main(env: Env): TemplateResult {
    return html`<main>
        ${this.embed ? html`<h1 class="unseen">Codetree</h1>` : nothing}
        ${this.fitsInLink ? nothing : html`<p class="callout" role="status">${env.tr.t(app.tooLargeForLink)}</p>`}
        ${super.content(env)}
      </main>`;
  }
}
