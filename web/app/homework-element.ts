import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { readAssignment } from "../documents/files.js";
import type { ScoreReport } from "../homework/sheet.js";
import { scormHost } from "../hosts/scorm.js";
import { pageHost } from "../hosts/splice.js";
import { scorm } from "../locales/scorm.js";
import type { Assignment } from "../types/index.js";
import { type Content, errorNotice } from "../widgets/controls.js";
import { type Env, element } from "../widgets/widget.js";
import { Shell } from "./shell.js";

/** An assignment for a student to answer. It fires `codetree-score` at each change. */
@element("codetree-homework")
export class HomeworkElement extends Shell {
  /** A link from the Share dialog, an assignment's JSON, or as a property the object itself. */
  @property() assignment: string | Assignment | undefined;
  /** The address of an assignment's file. */
  @property() src: string | undefined;
  /** By default, the student is asked. */
  @property() student: string | undefined;
  @property({ type: Boolean }) scorm = false;
  /** With `scorm`: the score is sent out of this, since Moodle does not rescale it. */
  @property({ type: Number, attribute: "max-grade" }) maxGrade: number | null = null;
  @state() private fetched: Uint8Array | CodetreeError | undefined;
  #read: { from: unknown; assignment: Assignment | CodetreeError } | undefined;

  /** The parser may reach the inner script only after the first render. */
  readonly #children = new MutationObserver(() => this.requestUpdate());

  override connectedCallback(): void {
    super.connectedCallback();
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children.disconnect();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("src") && this.src) void this.#fetch(this.src);
  }

  async #fetch(src: string): Promise<void> {
    const response = await fetch(src).catch(() => undefined);
    const bytes = response?.ok ? await response.arrayBuffer().catch(() => undefined) : undefined;
    if (src === this.src)
      this.fetched = bytes ? new Uint8Array(bytes) : new CodetreeError("unreachable-file", { name: src });
  }

  #assignment({ ct }: Env): Assignment | CodetreeError | undefined {
    const from =
      this.assignment ??
      (this.src ? this.fetched : (this.querySelector("script[type='application/json']")?.textContent ?? ""));
    if (from === undefined || from instanceof CodetreeError) return from;
    if (this.#read?.from !== from) {
      const read = (): Assignment =>
        from instanceof Uint8Array
          ? readAssignment(ct, ct.readText(from).text)
          : typeof from === "string"
            ? readAssignment(ct, from)
            : from;
      this.#read = { from, assignment: attempt(read) };
    }
    return this.#read.assignment;
  }

  readonly #announce = (detail: ScoreReport): void => {
    this.dispatchEvent(new CustomEvent("codetree-score", { detail, bubbles: true, composed: true }));
  };

  protected override content(env: Env): Content {
    const assignment = this.#assignment(env);
    if (assignment instanceof CodetreeError) return errorNotice(env, messageOf(assignment));
    if (!assignment) return nothing;
    const maxGrade = this.maxGrade ?? 100;
    if (!(maxGrade > 0 && maxGrade <= 100))
      return html`<p class="error" role="alert">${env.tr.t(scorm.badMaxGrade)}</p>`;
    return html`<ct-sheet .env=${env} .assignment=${assignment} .student=${this.student ?? undefined} .makeHost=${this.scorm ? (id: string) => scormHost(id, maxGrade) : pageHost} .onScore=${this.#announce}></ct-sheet>`;
  }
}
