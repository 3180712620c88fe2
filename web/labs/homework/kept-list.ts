import { html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Shelf } from "../../hosts/database.js";
import { homework } from "../../locales/homework.js";
import { kept } from "../../locales/kept.js";
import type { Content } from "../../widgets/controls.js";
import { input, Widget } from "../../widgets/widget.js";
import { when } from "./when.js";

/** Puts back what was deleted. False if the browser refused. */
export type Undo = () => Promise<boolean>;

export interface Row {
  key: string;
  title: string;
  identifier: string;
  savedAt: string | undefined;
  progress: string;
  /** Without it, the assignment's link is needed. */
  open?(): void;
  /** Undefined if nothing was deleted. */
  remove?(): Promise<Undo | undefined>;
}

const nameOf = ({ title, identifier }: Row): string => (title === identifier ? title : `${title} (${identifier})`);

/** Deletes a record, and gives it as it last stood, or undefined if it is not gone. */
export async function takeOff<T>(shelf: Shelf<T>, key: string): Promise<T | undefined> {
  const record = await shelf.get(key);
  if (record !== undefined) await shelf.delete(key);
  return (await shelf.get(key)) === undefined ? record : undefined;
}

/** "My assignments". It reads the shelves only while it is unfolded. */
export abstract class KeptList<Records> extends Widget {
  @input() unfolded = false;
  @state() private records: Records | undefined;
  @state() private deleted: readonly { row: Row; undo: Undo }[] = [];
  @state() private refused = false;
  #stops: (() => void)[] = [];

  protected abstract readonly watched: readonly Pick<Shelf<unknown>, "watch">[];
  protected abstract read(): Promise<Records>;
  protected abstract rows(records: Records): Row[];

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stops = this.watched.map((shelf) => shelf.watch(() => this.#refresh()));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const stop of this.#stops) stop();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("unfolded")) this.#refresh();
  }

  async #refresh(): Promise<void> {
    if (this.unfolded) this.records = await this.read();
  }

  /** The button that was pressed has gone, so the keyboard is given somewhere to be. */
  async #focus(selector: string): Promise<void> {
    await this.updateComplete;
    this.querySelector<HTMLElement>(selector)?.focus();
  }

  #open(row: Row): void {
    row.open?.();
    this.unfolded = false;
    this.#focus("summary");
  }

  async #remove(row: Row): Promise<void> {
    const undo = await row.remove?.();
    this.refused = !undo;
    if (undo) this.deleted = [{ row, undo }, ...this.deleted];
    await this.#refresh();
    if (undo) this.#focus(".callout button");
  }

  async #restore(undo: Undo): Promise<void> {
    this.refused = !(await undo());
    if (this.refused) return;
    this.deleted = this.deleted.filter((each) => each.undo !== undo);
    await this.#refresh();
    this.#focus("summary");
  }

  #row(row: Row): Content {
    const { tr } = this;
    const name = nameOf(row);
    const facts = [row.identifier, when(tr, row.savedAt), row.progress].filter(Boolean).join(" · ");
    return html`<li>
      <div><b>${row.title}</b><p class="hint">${facts}</p>${row.open ? nothing : html`<p class="hint">${tr.t(kept.linkNeeded)}</p>`}</div>
      <div class="row nowrap">
        ${row.open ? html`<button type="button" aria-label=${tr.t(kept.openNamed, { name })} @click=${() => this.#open(row)}>${tr.t(kept.open)}</button>` : nothing}
        ${row.remove ? html`<button type="button" class="quiet" aria-label=${tr.t(kept.removeNamed, { name })} @click=${() => this.#remove(row)}>${tr.t(kept.remove)}</button>` : nothing}
      </div>
    </li>`;
  }

  #list(records: Records): Content {
    const rows = this.rows(records).sort((a, b) => (b.savedAt ?? "").localeCompare(a.savedAt ?? ""));
    if (rows.length === 0) return html`<p class="hint">${this.tr.t(kept.nothing)}</p>`;
    return html`<ul class="kept-list">${repeat(
      rows,
      ({ key }) => key,
      (row) => this.#row(row),
    )}</ul>`;
  }

  protected override render(): Content {
    const { tr, records } = this;
    const toggle = (event: Event): void => {
      this.unfolded = (event.target as HTMLDetailsElement).open;
    };
    const undoNotices = this.deleted.map(({ row, undo }) => {
      const name = nameOf(row);
      return html`<div class="callout row"><span>${tr.t(kept.removed, { name })}</span>
        <button type="button" aria-label=${tr.t(kept.undoNamed, { name })} @click=${() => this.#restore(undo)}>${tr.t(homework.undo)}</button></div>`;
    });
    return html`<details class="folded" .open=${this.unfolded} @toggle=${toggle}><summary>${tr.t(kept.myAssignments)}</summary>
      <div class="stack">${undoNotices}
        ${this.refused ? html`<p class="error" role="alert">${tr.t(kept.changeRefused)}</p>` : nothing}
        ${records && this.unfolded ? this.#list(records) : nothing}
      </div></details>`;
  }
}
