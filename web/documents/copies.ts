// The class as the teacher sees it: one copy for each student, with its final mark and what deserves a look.
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { Assignment, ClassMarks, Codetree, Mark, Message, Submission } from "../types/index.js";
import type { Correction } from "./marking.js";
import { labelsOf } from "./numbering.js";
import { groupBy, type OwnedFile, type Ownership } from "./ownership.js";
import type { Person } from "./people.js";
import type { Pile } from "./pile.js";
import { answerTo } from "./work.js";

export interface Copy {
  /** What its corrections are kept under. It comes from the file, so that adding a class list changes none. */
  key: string;
  name: string;
  person?: Person;
  /** None for a student who has handed in nothing that can be marked. */
  file?: OwnedFile;
  mark?: Mark;
  correction?: Correction;
  /** Why there is no file, or no person for it in the class list. */
  gap?: "missing" | "unreadable" | "unlisted" | "ambiguous";
  flags: Message[];
}

const MOST_NAMED = 4;

export const submissionIn = ({ submission }: OwnedFile): Submission => JSON.parse(submission);

export const answerKey = (file: OwnedFile | undefined, question: string): string =>
  JSON.stringify((file && answerTo(submissionIn(file), question)) ?? null);

function flagLookalikes(copies: Copy[], keyOf: (copy: Copy) => string, code: string): void {
  for (const group of groupBy(copies, (copy) => [keyOf(copy)]).values()) {
    for (const copy of group.length > 1 ? group : []) {
      const others = group.slice(0, MOST_NAMED).filter((each) => each !== copy);
      copy.flags.push({ code, student: copy.mark?.student, others: others.map(({ name }) => name) });
    }
  }
}

/** `marks` are those of `ownership.files`. */
export function copiesOf(ownership: Ownership, marks: ClassMarks, { problems }: Pile): Copy[] {
  const studentKeys = new Map<Copy, string>();
  const handedIn = marks.students.map((mark): Copy => {
    const file = ownership.files[mark.index] as OwnedFile;
    const { person, from } = file;
    const meant = ownership.meantBy(mark.student);
    const [other] = from && person && !meant.includes(person) ? meant : [];
    const copy: Copy = {
      key: from?.key ?? `typed:${mark.studentKey}`,
      name: person?.name ?? (from ? nameOf(from) : mark.student),
      person,
      file,
      mark,
      gap: person || ownership.people.length === 0 ? undefined : meant.length > 0 && !from ? "ambiguous" : "unlisted",
      flags: other ? [{ code: "borrowed-identifier", student: mark.student, other: other.name }] : [],
    };
    studentKeys.set(copy, mark.studentKey);
    return copy;
  });
  flagLookalikes(handedIn, (copy) => studentKeys.get(copy) ?? "", "shared-identifier");
  for (const { flags } of handedIn) if (flags[0]?.code === "borrowed-identifier") flags.length = 1;
  flagLookalikes(handedIn, ({ file }) => file?.submission ?? "", "identical-file");

  const present = new Set(handedIn.flatMap(({ key, person }) => [key, person?.key]));
  const absent = new Map<string, Copy>();
  const tried = [...problems, ...marks.problems.map(({ index }) => ownership.files[index])];
  for (const from of tried.flatMap((each) => each?.from ?? [])) {
    const person = ownership.personOf(from);
    const key = person?.key ?? from.key;
    absent.set(key, { key, name: person?.name ?? nameOf(from), person, gap: "unreadable", flags: [] });
  }
  for (const person of ownership.people) {
    const { key, name } = person;
    if (!absent.has(key)) absent.set(key, { key, name, person, gap: "missing", flags: [] });
  }
  return toldApart([...handedIn, ...[...absent.values()].filter(({ key }) => !present.has(key))]);
}

function toldApart(copies: Copy[]): Copy[] {
  const namesakes = groupBy(copies, ({ name }) => [name]);
  return copies.map((copy) => {
    const detail = copy.person?.identifiers[0] ?? copy.file?.from?.key.split(":")[1];
    return detail && namesakes.get(copy.name)?.length !== 1 ? { ...copy, name: `${copy.name} (${detail})` } : copy;
  });
}

/** Under blind marking everyone has the same one-word name. */
const nameOf = ({ key, name }: { key: string; name: string }): string =>
  name.includes(" ") ? name : `${name} ${key.split(":")[1]}`;

export function markWith(
  ct: Codetree,
  assignment: Assignment,
  { file, name }: Copy,
  correction: Correction,
): Mark | CodetreeError {
  const submission: Submission = file
    ? submissionIn(file)
    : { codetree: 1, assignment: String(assignment.id), student: name, answers: {} };
  const questions = Object.fromEntries(Object.entries(correction.questions).map(([id, { points }]) => [id, points]));
  return attempt(() => ct.mark(assignment, submission, { overrides: { questions, total: correction.total } }));
}

/** What the questions come to, with the teacher's points but without their total. */
export function sumOf(ct: Codetree, assignment: Assignment, copy: Copy, correction: Correction): number | undefined {
  const mark = markWith(ct, assignment, copy, { ...correction, total: "" });
  return mark instanceof CodetreeError ? undefined : mark.points;
}

/** Corrections made on what has since changed. */
function outdated(
  copy: Copy,
  correction: Correction,
  mark: Mark,
  labels: string[],
  sum: () => number | undefined,
): Message[] {
  const flags = mark.questions.flatMap(({ id, maxPoints }, index): Message[] => {
    const { points = "", comment = "", answer, outOf = maxPoints } = correction.questions[id] ?? {};
    if (points !== "" && outOf !== maxPoints) return [{ code: "scale-since-changed", points, outOf, maxPoints }];
    const hasChanged = points + comment !== "" && answer !== answerKey(copy.file, id);
    return hasChanged ? [{ code: "answer-since-changed", number: labels[index] }] : [];
  });
  const { total: points, outOf = mark.maxPoints, replaced } = correction;
  if (points === "") return flags;
  if (outOf !== mark.maxPoints)
    return [...flags, { code: "scale-since-changed", points, outOf, maxPoints: mark.maxPoints }];
  return replaced === undefined || replaced === sum() ? flags : [...flags, { code: "sum-since-changed" }];
}

/** Points that cannot be read, or were given out of another maximum, hold the grade back. */
export function corrected(ct: Codetree, assignment: Assignment, copy: Copy, correction: Correction): Copy {
  if (!copy.file && correction.total.trim() === "") return { ...copy, correction };
  const applied = copy.file ? correction : { ...correction, questions: {} };
  const marked = markWith(ct, assignment, copy, applied);
  const mark = marked instanceof CodetreeError ? copy.mark : marked;
  const faults = marked instanceof CodetreeError ? [messageOf(marked)] : [];
  const flags = mark
    ? outdated(copy, applied, mark, labelsOf(assignment.questions), () => sumOf(ct, assignment, copy, applied))
    : [];
  const isHeld = faults.length > 0 || flags.some(({ code }) => code === "scale-since-changed");
  return {
    ...copy,
    mark: mark && isHeld ? { ...mark, pending: 1 } : mark,
    correction,
    flags: [...copy.flags, ...flags, ...faults],
  };
}

/** By the platform's clock if the worksheet gives it, and else by the student's own. */
export function lateness({ person, file }: Copy, due: number): "late" | "saved-late" | undefined {
  if (!file || Number.isNaN(due)) return undefined;
  if (person?.handedInAt !== undefined) return person.handedInAt > due ? "late" : undefined;
  return Date.parse(String(submissionIn(file).savedAt)) > due ? "saved-late" : undefined;
}
