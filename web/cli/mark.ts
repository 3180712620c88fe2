// The command that marks homework.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { CodetreeError } from "../api/error.js";
import { type Copy, copiesOf } from "../documents/copies.js";
import { columnNames } from "../documents/numbering.js";
import { Ownership } from "../documents/ownership.js";
import { type Pile, PileReader } from "../documents/pile.js";
import { titleOf } from "../documents/wording.js";
import { toCsv } from "../exports/table.js";
import { CanvasGradebook } from "../hosts/canvas.js";
import { gradeComment } from "../hosts/comments.js";
import { marksRows, moodleCsv, readScale } from "../hosts/gradebooks.js";
import { feedbackText, questionName } from "../hosts/graders.js";
import { Worksheet } from "../hosts/worksheet.js";
import type { Assignment, ClassMarks } from "../types/index.js";
import { openAssignment } from "./assignment.js";
import { type Command, type Context, choice, columns, emit, warn } from "./command.js";
import { checkWritable, progressReporter, readBytes, readText } from "./io.js";
import { gradeUpload, namedStudent } from "./upload.js";

const FORMATS = ["table", "csv", "moodle", "moodle-worksheet", "canvas", "gradescope", "prairielearn"] as const;

type Gradebook = Worksheet | CanvasGradebook | undefined;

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

async function readPile({ ct, operands }: Context, gradebook: Gradebook): Promise<Pile> {
  const reader = new PileReader(ct);
  for (const name of operands.slice(1).flatMap((operand) => (isFolder(operand) ? filesUnder(operand) : operand))) {
    try {
      Array.from(reader.add(name, await readBytes(ct, name)));
    } catch (error) {
      if (!(error instanceof CodetreeError)) throw error;
      reader.setAside(name, error);
    }
  }
  if (gradebook instanceof Worksheet) gradebook.addOnlineTexts(reader);
  return reader.pile;
}

async function openGradebook({ ct, options }: Context, format: string): Promise<Gradebook> {
  if (format !== "canvas" && format !== "moodle-worksheet") return undefined;
  if (options.gradebook === undefined) throw new CodetreeError("missing-option", { name: "--gradebook" });
  const text = await readText(ct, options.gradebook);
  return format === "canvas" ? new CanvasGradebook(text) : new Worksheet(text);
}

function asOneStudent({ files, problems }: Pile, student: string): Pile {
  const renamed = files.map(({ name, submission }) => ({
    name,
    student,
    submission: JSON.stringify({ ...JSON.parse(submission), student }),
  }));
  return { files: renamed, problems };
}

function classText(
  context: Context,
  assignment: Assignment,
  marks: ClassMarks,
  copies: Copy[],
  gradebook: Gradebook,
): string {
  const { tr, options } = context;
  const title = titleOf(tr.language, assignment);
  const wanted = options.column ?? title;
  const scale = options["max-grade"] === undefined ? undefined : readScale(options["max-grade"]);
  const filled =
    gradebook instanceof Worksheet
      ? gradebook.fill(copies, (copy) => gradeComment(tr, assignment, copy))
      : (gradebook?.fill(gradebook.columnFor(wanted) ?? wanted, copies, marks.maxPoints) ??
        (options.format === "moodle" ? moodleCsv(title, copies, scale) : undefined));
  if (filled) {
    warn(context, filled.notes);
    return filled.csv;
  }
  if (options.format === "csv") return toCsv(marksRows(tr, assignment, marks, copies), tr.language);
  const [only] = marks.students.length === 1 ? marks.students : [];
  const details = only?.questions.map((question, index) => [
    questionName(tr, question, columnNames(assignment.questions)[index]),
    `${question.verdict === "to-mark" ? "?" : tr.number(question.points)}/${tr.number(question.maxPoints)}`,
    feedbackText(tr, question),
  ]);
  return columns(marksRows(tr, assignment, marks, copies)) + (details ? `\n${columns(details)}` : "");
}

export const mark: Command = {
  usage:
    "ASSIGNMENT SUBMISSION... [--format F] [--student ID | --metadata FILE [--identity FIELD]] [--gradebook FILE [--column TITLE]] [--max-grade N]",
  summary:
    "Mark files, folders or zips of submissions again from their answers.\nFormats: table, csv, moodle (out of --max-grade), moodle-worksheet and canvas (which fill --gradebook),\nand for one student gradescope and prairielearn.\nThe exit status is 3 if some files were set aside.",
  operands: [2, Number.POSITIVE_INFINITY],
  options: ["format", "student", "metadata", "identity", "gradebook", "column", "max-grade"],
  async run(context) {
    const { ct, options, flags } = context;
    const format = choice(context, "format", FORMATS);
    checkWritable(options.output ?? "-", flags.force);
    const assignment = await openAssignment(context);
    const gradebook = await openGradebook(context, format);
    const pile = await readPile(context, gradebook);
    if (format === "gradescope" || format === "prairielearn") return gradeUpload(context, assignment, pile, format);

    const student = await namedStudent(context);
    const ownership = new Ownership(
      student === undefined ? pile : asOneStudent(pile, student),
      gradebook?.people ?? [],
    );
    const progress = progressReporter("mark");
    const marked = ct.markAll(assignment, ownership.files, progress);
    progress.done();
    const copies = copiesOf(ownership, marked, pile);
    const problems = [...pile.problems.map(({ file, cause }) => ({ file, cause })), ...marked.problems];
    for (const { file, cause } of problems) warn(context, [cause], `${file}: `);
    for (const { file, mark, flags } of copies) warn(context, [...(mark?.notes ?? []), ...flags], `${file?.name}: `);
    if (marked.students.length === 0) throw new CodetreeError("no-submission");
    // One plain file gives what `mark` returns; anything more, what `markAll` does.
    const isSingle = context.operands.length === 2 && pile.files[0]?.name === context.operands[1];
    const { file: _file, index: _index, studentKey: _key, ...single } = marked.students[0] ?? {};
    const text = flags.json ? "" : classText(context, assignment, marked, copies, gradebook);
    emit(context, isSingle ? single : { ...marked, problems }, () => text);
    return problems.length > 0 ? 3 : 0;
  },
};
