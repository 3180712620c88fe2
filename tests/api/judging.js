import { assertWorded, ct } from "./support.js";

/** The questions get the ids q1, q2… */
export const assignmentOf = (...questions) => ({
  codetree: 1,
  id: "sheet",
  questions: questions.map((question, index) => ({ id: `q${index + 1}`, ...question })),
});

/** The verdict and the first feedback's code, once all the feedback is seen to be worded in both languages. */
export function outcome(question, answer, options) {
  const { verdict, feedback } = ct.check(question, answer, options);
  feedback.forEach(assertWorded);
  return [verdict, ...feedback.slice(0, 1).map(({ code }) => code)].join(" ");
}
