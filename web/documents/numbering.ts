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
