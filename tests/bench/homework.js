import { race, report } from "./measure.js";

const TASKS = [
  "huffman",
  "mean-length",
  "shannon-fano",
  "classify",
  "sardinas-patterson",
  "tunstall",
  "lz78-encode",
  "arithmetic",
  "entropy",
  "typical-size",
];
const assignmentIn = (codetree) => ({
  codetree,
  id: "bench",
  questions: TASKS.map((task) => ({ id: task, task, uses: task === "mean-length" ? "huffman" : undefined })),
});

function markClass(ct, assignment, label) {
  const solved = (student) =>
    Object.fromEntries(
      ct.variant(assignment, student).questions.map((question) => [question.id, ct.solve(question).answer]),
    );
  // One student in three hands in answers to other questions, which are wrong and need their reasons found.
  const borrowed = solved("someone else");
  const files = Array.from({ length: 10_000 }, (_, index) => ({
    name: `${index}.json`,
    submission: JSON.stringify({
      codetree: 1,
      assignment: "bench",
      student: `s${index}`,
      posed: ct.variant(assignment, `s${index}`).posed,
      answers: index % 3 === 0 ? borrowed : solved(`s${index}`),
    }),
  }));
  const [base, larger] = race(
    [files.slice(0, 1000), files].map((pile) => () => ct.markAll(assignment, pile)),
    2,
  );
  report(`1,000 submissions of ten questions, ${label}`, base, "ms", { atMost: 1500 });
  report("  ten times as many", larger / base, "times", { atMost: 12 });
}

export default ({ ct }) => {
  for (const format of [1, 2]) markClass(ct, assignmentIn(format), `format ${format}`);
};
