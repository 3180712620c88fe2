import * as v from "valibot";
import { attempt, CodetreeError } from "../../api/error.js";
import { assignmentOutline } from "../../documents/draft.js";
import { titleOf } from "../../documents/wording.js";
import { submissionOf, type Work } from "../../documents/work.js";
import { readyAssignments } from "../../homework/ready.js";
import { Shelf } from "../../hosts/database.js";
import { type KeptWork, keptWork } from "../../hosts/kept-work.js";
import { kept } from "../../locales/kept.js";
import type { Assignment } from "../../types/index.js";
import { element, input } from "../../widgets/widget.js";
import { KeptList, type Row, takeOff, type Undo } from "./kept-list.js";

type Records = [key: string, record: KeptWork][];

/** A shelf does not hear its own writes; this second one hears the sheet's. */
const workChanges = new Shelf("work", () => undefined);

/** The work that students have left in this browser. */
@element("ct-student-list")
export class StudentList extends KeptList<Records> {
  /** The assignment on show, which work that was kept without one may belong to. */
  @input() shown: Assignment | undefined;
  @input() onOpen: (assignment: Assignment, student: string) => void = () => {};
  /** Called once some work is deleted or put back. */
  @input() onAltered: (work: Work) => void = () => {};
  protected readonly watched = [workChanges];

  protected read(): Promise<Records> {
    return keptWork.list();
  }

  #progress(work: Work, assignment: Assignment | undefined): string {
    const mark = assignment && attempt(() => this.env.ct.mark(assignment, submissionOf(work), { guarded: true }));
    if (!mark || mark instanceof CodetreeError)
      return this.tr.t(kept.answers, { count: Object.keys(work.answers).length });
    const count = mark.questions.filter(({ verdict }) => verdict !== "unanswered").length;
    return this.tr.t(kept.answered, { count, total: mark.questions.length });
  }

  async #remove(key: string): Promise<Undo | undefined> {
    const record = await takeOff(keptWork, key);
    if (!record) return undefined;
    this.onAltered(record.work);
    return async () => {
      const written = await keptWork.keep(key, record);
      if (written) this.onAltered(record.work);
      return written !== undefined;
    };
  }

  protected rows(records: Records): Row[] {
    const { tr } = this;
    return records.map(([key, { work, assignment: own }]) => {
      const assignment = v.is(assignmentOutline, own)
        ? own
        : [this.shown, ...readyAssignments].find((each) => each?.id === work.assignment);
      return {
        key,
        title: assignment ? titleOf(tr.language, assignment) : work.assignment,
        identifier: work.student,
        savedAt: work.savedAt,
        progress: this.memo(key, [tr, JSON.stringify([work, assignment])], () => this.#progress(work, assignment)),
        open: assignment && (() => this.onOpen(assignment, work.student)),
        remove: () => this.#remove(key),
      };
    });
  }
}
