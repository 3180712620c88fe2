// A short way to write a task's examples.

/** One question and its [answer, outcome] rows, as examples. */
export const cases = (question, ...rows) => rows.map(([answer, outcome]) => ({ question, answer, outcome }));

/** The same, where each answer has the one field named. */
export const casesOf =
  (field) =>
  (question, ...rows) =>
    cases(question, ...rows.map(([value, outcome]) => [{ [field]: value }, outcome]));
