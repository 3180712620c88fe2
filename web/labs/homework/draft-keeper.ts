import { html, type ReactiveController, type ReactiveControllerHost } from "lit";
import type { Composition } from "../../documents/draft.js";
import { type Draft, DraftWriter, draftChanges, type Standing } from "../../hosts/drafts.js";
import { kept } from "../../locales/kept.js";
import type { Assignment } from "../../types/index.js";
import { button, type Content } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";
import { when } from "./when.js";

/** Saves a teacher's edits, and says whether the assignment on show is saved. */
export class DraftKeeper implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  #shown: Assignment | undefined;
  #writer: DraftWriter | undefined;
  /** Undefined until the browser has answered for the assignment on show. */
  #standing: Standing | undefined;
  #lastWrite: "none" | "pending" | "done" | "refused" = "none";
  #stopWatching: (() => void) | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#stopWatching = draftChanges.watch(() => this.#look());
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
  }

  /** An assignment that did not come through `save` has just been opened, and looking at it writes nothing. */
  show(assignment: Assignment): void {
    if (assignment === this.#shown) return;
    this.#shown = assignment;
    this.#writer = new DraftWriter(assignment);
    this.#standing = undefined;
    this.#lastWrite = "none";
    this.#look();
  }

  async save({ assignment, setAside }: Composition): Promise<void> {
    this.#shown = assignment;
    this.#standing = undefined;
    // The warning stays until a write succeeds.
    if (this.#lastWrite !== "refused") this.#lastWrite = "pending";
    const isWritten = await this.#writer?.write({ assignment, setAside });
    if (assignment !== this.#shown) return;
    this.#lastWrite = isWritten ? "done" : "refused";
    await this.#look();
  }

  async #look(): Promise<void> {
    const shown = this.#shown;
    const standing = shown && (await this.#writer?.standingOf(shown));
    if (shown !== this.#shown) return;
    this.#standing = standing;
    this.#host.requestUpdate();
  }

  notice(env: Env, onOpen: (draft: Draft) => void): Content {
    const { tr } = env;
    const standing = this.#standing;
    const other = standing?.other;
    if (this.#lastWrite === "refused") return html`<p class="error" role="alert">${tr.t(kept.refused)}</p>`;
    if (other)
      return html`<div class="callout row"><span>${tr.t(kept.otherVersion, { when: when(tr, other.savedAt) })}</span>${button(env, kept.openOther, () => onOpen(other))}</div>`;
    const phrase = standing
      ? standing.isSaved
        ? kept.saved
        : kept.notSaved
      : this.#lastWrite !== "none" && kept.saving;
    return html`<p class="hint">${phrase ? tr.t(phrase) : "\u00a0"}</p>`;
  }
}
