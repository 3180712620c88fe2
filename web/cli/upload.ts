import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { Pile } from "../documents/pile.js";
import { gradescopeIdentity, gradescopeResults, type Outcome, prairieLearnResults } from "../hosts/graders.js";
import type { Assignment } from "../types/index.js";
import { type Context, choice, emit, jsonText } from "./command.js";
import { readText } from "./io.js";

export const IDENTITIES = ["email", "sid", "id", "name"] as const;

/** One student's upload: of the files that answer this assignment, the one saved last. */
function markUpload(
  { ct, tr }: Context,
  assignment: Assignment,
  { files, problems }: Pile,
  student: string | undefined,
): Outcome {
  const causes = [...problems];
  const submissions = files.map(({ name, submission }) => ({ name, submission: JSON.parse(submission) }));
  const savedAt = ({ submission }: (typeof submissions)[number]): number => Date.parse(submission?.savedAt) || 0;
  const withheld = assignment.feedback === "withheld";
  for (const { name, submission } of submissions.sort((a, b) => savedAt(b) - savedAt(a))) {
    // A student can upload again, so what they see at once must not lead to the answers.
    const mark = attempt(() => ct.mark(assignment, submission, { student, guarded: !withheld }));
    if (!(mark instanceof CodetreeError)) return { mark, withheld };
    causes.unshift({ file: name, cause: messageOf(mark) });
  }
  return {
    failure:
      causes.map(({ file, cause }) => `${file}: ${tr.message(cause)}`).join("\n") ||
      tr.message({ code: "no-submission" }),
  };
}

/** The student that the options or the platform's metadata name. */
export async function namedStudent(context: Context): Promise<string | undefined> {
  const { ct, options } = context;
  return options.metadata === undefined
    ? options.student
    : gradescopeIdentity(await readText(ct, options.metadata), choice(context, "identity", IDENTITIES));
}

export async function gradeUpload(
  context: Context,
  assignment: Assignment,
  pile: Pile,
  format: "gradescope" | "prairielearn",
): Promise<undefined> {
  const results = (format === "gradescope" ? gradescopeResults : prairieLearnResults)(
    context.tr,
    markUpload(context, assignment, pile, await namedStudent(context)),
  );
  return emit(context, results, () => jsonText(results));
}
