// The command that marks homework.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { CodetreeError } from "../api/error.js";
import { type Pile, PileReader } from "../documents/pile.js";
import { titleOf } from "../documents/wording.js";
import { toCsv } from "../exports/table.js";
import { CanvasGradebook, marksRows, moodleCsv } from "../hosts/gradebooks.js";
import { feedbackText, questionName } from "../hosts/graders.js";
import type { Assignment, ClassMarks } from "../types/index.js";
import { openAssignment } from "./assignment.js";
import { type Command, type Context, choice, columns, emit, warn } from "./command.js";
import { checkWritable, progressReporter, readBytes, readText } from "./io.js";
import { gradeUpload, namedStudent } from "./upload.js";

const isFolder = (name: string): boolean => statSync(name, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Links inside a folder are not followed: an upload must not be able to point at the grader's own files. */
function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith(".") && name !== "__MACOSX",
  );
  return entries
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(join(folder, entry.name)) : entry.isFile() ? join(folder, entry.name) : [],
    )
    .sort();
}

async function readPile({ ct, operands }: Context): Promise<Pile> {
  const reader = new PileReader(ct);
  for (const name of operands.slice(1).flatMap((operand) => (isFolder(operand) ? filesUnder(operand) : operand))) {
    try {
      Array.from(reader.add(name, await readBytes(ct, name)));
    } catch (error) {
      if (!(error instanceof CodetreeError)) throw error;
      reader.setAside(name, error);
    }
  }
  return reader.pile;
}

async function classText(context: Context, assignment: Assignment, marks: ClassMarks, format: string): Promise<string> {
  const { ct, tr, options } = context;
  const title = titleOf(tr.language, assignment);
  if (format === "csv") return toCsv(marksRows(tr, marks), tr.language);
  if (format === "moodle") return moodleCsv(title, marks);
  if (format === "canvas") {
    if (options.gradebook === undefined) throw new CodetreeError("missing-option", { name: "--gradebook" });
    const gradebook = new CanvasGradebook(await readText(ct, options.gradebook));
    const wanted = options.column ?? title;
    const { csv, notes } = gradebook.fill(gradebook.columnFor(wanted) ?? wanted, marks);
    warn(context, notes);
    return csv;
  }
  const [only] = marks.students.length === 1 ? marks.students : [];
  const details = only?.questions.map((question) => [
    questionName(tr, question),
    `${tr.number(question.points)}/${tr.number(question.maxPoints)}`,
    feedbackText(tr, question),
  ]);
  return columns(marksRows(tr, marks)) + (details ? `\n${columns(details)}` : "");
}

export const mark: Command = {
  usage:
    "ASSIGNMENT SUBMISSION... [--format F] [--student ID | --metadata FILE [--identity FIELD]] [--gradebook FILE [--column TITLE]]",
  summary:
    "Mark files, folders or zips of submissions again from their answers.\nFormats: table, csv, moodle, canvas (fills --gradebook), and for one student gradescope and prairielearn.\nThe exit status is 3 if some files were set aside.",
  operands: [2, Number.POSITIVE_INFINITY],
  options: ["format", "student", "metadata", "identity", "gradebook", "column"],
  async run(context) {
    const { ct, options, flags } = context;
    const format = choice(context, "format", ["table", "csv", "moodle", "canvas", "gradescope", "prairielearn"]);
    checkWritable(options.output ?? "-", flags.force);
    const assignment = await openAssignment(context);
    const pile = await readPile(context);
    if (format === "gradescope" || format === "prairielearn") return gradeUpload(context, assignment, pile, format);

    const student = await namedStudent(context);
    const files =
      student === undefined
        ? pile.files
        : pile.files.map(({ name, submission }) => ({
            name,
            submission: JSON.stringify({ ...JSON.parse(submission), student }),
          }));
    const progress = progressReporter("mark");
    const marked = ct.markAll(assignment, files, progress);
    progress.done();
    const problems = [...pile.problems, ...marked.problems];
    for (const { file, cause } of problems) warn(context, [cause], `${file}: `);
    for (const { file, notes } of marked.students) warn(context, notes, `${file}: `);
    if (marked.students.length === 0) throw new CodetreeError("no-submission");
    // One plain file gives what `mark` returns; anything more, what `markAll` does.
    const isSingle = context.operands.length === 2 && pile.files[0]?.name === context.operands[1];
    const { file: _file, index: _index, ...single } = marked.students[0] ?? {};
    const text = flags.json ? "" : await classText(context, assignment, marked, format);
    emit(context, isSingle ? single : { ...marked, problems }, () => text);
    return problems.length > 0 ? 3 : 0;
  },
};
