import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { Pile } from "../documents/pile.js";
import {
  gradescopeIdentities,
  gradescopeResults,
  type Outcome,
  prairieLearnIdentities,
  prairieLearnResults,
} from "../hosts/graders.js";
import type { Assignment, Mark } from "../types/index.js";
import { type Context, choice, emit, jsonText, warn } from "./command.js";
import { readText } from "./io.js";

export const IDENTITIES = ["email", "sid", "id", "name"] as const;

/** Those whom an upload is from. An undefined one leaves it to the file. */
type Members = readonly [string | undefined, ...string[]];

/** The mark of the member whose variant was answered; if it is nobody's, of the first. */
function authorsMark([first, ...others]: Members, markAs: (student: string | undefined) => Mark): Mark {
  const isOwn = ({ notes }: Mark): boolean => notes.every(({ code }) => code !== "other-student");
  const mark = markAs(first);
  return isOwn(mark) ? mark : (others.map(markAs).find(isOwn) ?? mark);
}

/** One upload: of the files that answer this assignment, the one saved last. */
function markUpload({ ct, tr }: Context, assignment: Assignment, { files, problems }: Pile, members: Members): Outcome {
  const causes = [...problems];
  const submissions = files.map(({ name, submission }) => ({ name, submission: JSON.parse(submission) }));
  const savedAt = ({ submission }: (typeof submissions)[number]): number => Date.parse(submission?.savedAt) || 0;
  const withheld = assignment.feedback === "withheld";
  for (const { name, submission } of submissions.sort((a, b) => savedAt(b) - savedAt(a))) {
    // A student can upload again, so what they see at once must not lead to the answers.
    const mark = attempt(() =>
      authorsMark(members, (student) => ct.mark(assignment, submission, { student, guarded: !withheld })),
    );
    if (!(mark instanceof CodetreeError)) return { mark, withheld };
    causes.unshift({ file: name, cause: messageOf(mark) });
  }
  return {
    failure:
      causes.map(({ file, cause }) => `${file}: ${tr.message(cause)}`).join("\n") ||
      tr.message({ code: "no-submission" }),
  };
}

/** Gives, and does not throw, the fault of a platform that names nobody. */
async function namedMembers(context: Context): Promise<Members | CodetreeError> {
  const { ct, options } = context;
  if (options.metadata === undefined) return [options.student];
  const field = choice(context, "identity", IDENTITIES);
  const data = await readText(ct, options.metadata);
  return attempt(() =>
    options.format === "prairielearn" ? prairieLearnIdentities(data) : gradescopeIdentities(data, field),
  );
}

/** The student that the options or the platform's metadata name. */
export async function namedStudent(context: Context): Promise<string | undefined> {
  const members = await namedMembers(context);
  if (members instanceof CodetreeError) throw members;
  return members[0];
}

export async function gradeUpload(
  context: Context,
  assignment: Assignment,
  pile: Pile,
  format: "gradescope" | "prairielearn",
): Promise<undefined> {
  const { tr } = context;
  const members = await namedMembers(context);
  const isNobody = members instanceof CodetreeError;
  if (!isNobody && members[0] === undefined) warn(context, [{ code: "unchecked-identity" }]);
  // Without results, a platform says only that the grader failed.
  const outcome = isNobody
    ? { failure: tr.message(messageOf(members)) }
    : markUpload(context, assignment, pile, members);
  const results = (format === "gradescope" ? gradescopeResults : prairieLearnResults)(tr, outcome);
  return emit(context, results, () => jsonText(results));
}
