import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import { questionBank } from "../locales/question-bank.js";
import type { Assignment, BankQuestion } from "../types/index.js";
import { button, type Content, errorNotice, numberField } from "../widgets/controls.js";
import { download, fileName } from "../widgets/files.js";
import { element, input, Widget } from "../widgets/widget.js";
import { moodleBank, needingScorm, shortOfVariants, VARIANTS } from "./moodle-bank.js";

/** Downloads the Moodle question bank, and says beforehand what it leaves out. */
@element("ct-bank-export")
export class BankExport extends Widget {
  @input() assignment!: Assignment;
  @state() private variants = VARIANTS.usual;
  @state() private saved: { assignment: Assignment; asked: number; bank: BankQuestion[] | CodetreeError } | undefined;

  #save(): void {
    const { env, assignment, variants } = this;
    const bank = attempt(() => env.ct.questionBank(assignment, { variants }));
    this.saved = { assignment, asked: variants, bank };
    if (bank instanceof CodetreeError) return;
    download(`${fileName(String(assignment.id))}-moodle.xml`, moodleBank(env, assignment, bank), "application/xml");
  }

  #outcome(): Content {
    const { env, tr, saved } = this;
    if (saved?.assignment !== this.assignment) return nothing;
    if (saved.bank instanceof CodetreeError) return errorNotice(env, messageOf(saved.bank));
    return shortOfVariants(tr, saved.bank, saved.asked, saved.assignment.questions).map(
      (line) => html`<p class="hint">${line}</p>`,
    );
  }

  protected override render(): Content {
    const { env, tr, assignment } = this;
    const sample = this.memo("sample", [assignment], () =>
      attempt(() => env.ct.questionBank(assignment, { variants: 1 })),
    );
    if (sample instanceof CodetreeError) return errorNotice(env, messageOf(sample));
    const leftOut = needingScorm(tr, sample, assignment.questions);
    if (leftOut.length === sample.length) return html`<p class="hint">${tr.message({ code: "empty-bank" })}</p>`;
    const count = numberField(env, {
      label: questionBank.variants,
      value: this.variants,
      min: 1,
      max: VARIANTS.most,
      onChange: (variants) => {
        this.variants = variants;
      },
    });
    return html`<div class="stack">
      <div class="way">${button(env, questionBank.download, () => this.#save())}<p>${tr.t(questionBank.hint)}</p></div>
      <div class="way">${count}<p class="hint">${tr.t(questionBank.steps)}</p></div>
      ${leftOut.length > 0 ? html`<div class="callout" role="group" aria-label=${tr.t(questionBank.leftOut)}>${leftOut.map((line) => html`<p>${line}</p>`)}</div>` : nothing}
      <div role="status">${this.#outcome()}</div>
    </div>`;
  }
}
