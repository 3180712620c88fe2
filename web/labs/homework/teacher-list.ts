import * as v from "valibot";
import { assignmentOutline } from "../../documents/draft.js";
import { newId } from "../../documents/upgrade.js";
import { titleOf } from "../../documents/wording.js";
import { Shelf } from "../../hosts/database.js";
import { type Draft, draftChanges, drafts } from "../../hosts/drafts.js";
import { kept } from "../../locales/kept.js";
import type { Assignment } from "../../types/index.js";
import { element, input } from "../../widgets/widget.js";
import { KeptList, type Row, takeOff, type Undo } from "./kept-list.js";

const headingSchema = v.object({ version: v.literal(1), assignment: assignmentOutline, savedAt: v.string() });

type Heading = v.InferOutput<typeof headingSchema>;

/** What the list needs of the marking desk's records, without their piles. It never writes them. */
const markings = new Shelf<Heading>("markings", (stored) => {
  const heading = v.safeParse(headingSchema, stored);
  return heading.success ? heading.output : undefined;
});

type Records = [drafts: [string, Draft][], markings: [string, Heading][]];

async function removeDraft(key: string): Promise<Undo | undefined> {
  const draft = await takeOff(drafts, key);
  if (!draft) return undefined;
  let place = key;
  return async () => {
    // The composer may have saved later edits in its place.
    if (place === key && (await drafts.get(key))) place = newId("draft");
    return (await drafts.update(place, (later) => later ?? draft)) !== undefined;
  };
}

/** A teacher's drafts and markings in progress. */
@element("ct-teacher-list")
export class TeacherList extends KeptList<Records> {
  @input() onDraft: (draft: Draft) => void = () => {};
  @input() onMarking: (assignment: Assignment) => void = () => {};
  protected readonly watched = [draftChanges, markings];

  protected read(): Promise<Records> {
    return Promise.all([drafts.list(), markings.list()]);
  }

  protected rows([keptDrafts, keptMarkings]: Records): Row[] {
    const { tr } = this;
    const named = ({ assignment, savedAt }: Heading): Pick<Row, "title" | "identifier" | "savedAt"> => ({
      title: titleOf(tr.language, assignment),
      identifier: String(assignment.id ?? ""),
      savedAt,
    });
    return [
      ...keptDrafts.map(([key, draft]) => ({
        ...named(draft),
        key,
        progress: tr.t(kept.draft, { count: draft.assignment.questions.length }),
        open: () => this.onDraft(draft),
        remove: () => removeDraft(key),
      })),
      ...keptMarkings.map(([key, marking]) => ({
        ...named(marking),
        key: `marking ${key}`,
        progress: tr.t(kept.marking),
        open: () => this.onMarking(marking.assignment),
      })),
    ];
  }
}
