// How a sheet numbers its questions: 1.a, 1.b for the parts of an exercise, and 2 for a question on its own.
import type { Question } from "../types/index.js";

export interface Section<Part extends Question> {
  number: number;
  /** Undefined for a question on its own. */
  exercise: string | undefined;
  /** `index` is the place in the flat list. */
  parts: { question: Part; index: number; label: string }[];
}

const letters = (place: number): string =>
  (place < 26 ? "" : letters(Math.floor(place / 26) - 1)) + String.fromCharCode(97 + (place % 26));

export function sectionsOf<Part extends Question>(questions: readonly Part[]): Section<Part>[] {
  const sections: Section<Part>[] = [];
  for (const [index, question] of questions.entries()) {
    const exercise = question.exercise || undefined;
    let section = sections.at(-1);
    if (!section || exercise === undefined || exercise !== section.exercise) {
      section = { number: sections.length + 1, exercise, parts: [] };
      sections.push(section);
    }
    const label = exercise === undefined ? `${section.number}` : `${section.number}.${letters(section.parts.length)}`;
    section.parts.push({ question, index, label });
  }
  return sections;
}

export function labelsOf(questions: readonly Question[]): string[] {
  return sectionsOf(questions).flatMap(({ parts }) => parts.map(({ label }) => label));
}

/** The labels of the questions that have one of these ids, in the sheet's order. */
export function labelsFor(questions: readonly Question[], ids: readonly (string | undefined)[]): string[] {
  return labelsOf(questions).filter((_, index) => ids.includes(questions[index]?.id));
}

/** The headings of a table of marks. A sheet without exercises keeps its ids, which scripts rely on. */
export function columnNames(questions: readonly (Question & { id: string })[]): string[] {
  return questions.some(({ exercise }) => exercise) ? labelsOf(questions) : questions.map(({ id }) => String(id));
}
