// Format 2's generators, over a large class: no right answer loses a point, and no point comes without the work.
// All that is particular to a task is in its entry: see task-entries.js.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { groupBy, likelyConstants, significant } from "./audit/answers.js";
import { band } from "./audit/bands.js";
import { total } from "./audit/routes.js";
import { assignmentOf } from "./judging.js";
import { importSource } from "./page-source.js";
import { decimal } from "./reference/typing.js";
import { ct } from "./support.js";
import { entries } from "./task-entries.js";

const STUDENTS = Array.from({ length: 300 }, (_, index) => `student ${index}`);
const LEAST_DIFFERENT = 100;
const NO_WORK_SHARE = 0.35;
const NO_WORK_OUT_OF_20 = 4;

const { readyAssignments } = await importSource("web/homework/ready.ts");

function once(compute) {
  let result;
  return () => {
    result ??= compute();
    return result;
  };
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;
const best = (results) => results.reduce((kept, each) => (each.mean > kept.mean ? each : kept));
const check = ({ posed, earlier }, answer) => ct.check(posed, answer, { earlier });
const solved = (posed, earlier) => ({ posed, earlier, right: entries.get(posed.task).solve(posed, earlier) });

/** By question id, each student's {posed, earlier, right}. */
function classOf(assignment) {
  const copies = Object.fromEntries(assignment.questions.map(({ id }) => [id, []]));
  for (const student of STUDENTS)
    for (const posed of ct.variant(assignment, student).questions)
      copies[posed.id].push(solved(posed, copies[posed.uses]?.at(-1).right));
  return copies;
}

/** `faultsOf` gives a copy's [kind, detail] pairs. The failure counts each kind, and shows its first case. */
function assertNoFault(copies, faultsOf) {
  const faults = copies.flatMap((copy) => faultsOf(copy).map(([kind, detail]) => ({ kind, detail, copy })));
  const lines = [...groupBy(faults, ({ kind }) => kind)].map(([kind, cases]) => {
    const [{ detail, copy }] = cases;
    const count = new Set(cases.map((each) => each.copy)).size;
    return `${kind}: ${count} of ${copies.length}, such as ${JSON.stringify({ detail, ...copy })}`;
  });
  assert.ok(lines.length === 0, lines.join("\n"));
}

/** [name, answer] pairs, where a number is typed both to three digits and in full. */
const typed = (named = {}) =>
  Object.entries(named).flatMap(([name, answer]) => {
    if (answer === undefined) return [];
    const forms = typeof answer === "number" ? [significant(answer, 3), decimal(answer)] : [answer];
    return forms.map((form) => [name, form]);
  });

/** The [name, answer] pairs whose score passes `keep`. Routes often meet at one number, which is checked once. */
const scoring = (copy, answers, keep) =>
  [...groupBy(answers, ([, answer]) => Number(answer.value) || answer).values()]
    .filter(([[, answer]]) => keep(check(copy, answer).score))
    .flat();

function lostMarks(copy) {
  const { exact, routes } = entries.get(copy.posed.task);
  const value = exact ? undefined : copy.right.value;
  const answers = [
    ["rounded as asked", value ? significant(Number(value), 3) : copy.right],
    ...typed(routes?.(copy.posed, copy.earlier)),
  ];
  const lost = scoring(copy, answers, (score) => score !== 1);
  if (!value) return lost;
  const short = significant(Number(value), 2);
  const { score, verdict, feedback } = check(copy, short);
  const free = score === 1 || (verdict === "unreadable" && feedback[0].code === "more-digits");
  return free ? lost : [...lost, ["two significant digits", short]];
}

const admittedSlips = (copy) =>
  scoring(copy, typed(entries.get(copy.posed.task).slips(copy.posed, copy.earlier)), (score) => score === 1);

const kindsOfAnswer = new Map(ct.tasks().map(({ task, schema }) => [task, schema.answer[0].kind]));
const isFormula = ({ task }) => kindsOfAnswer.get(task) === "formula";

function degeneracies({ posed, right }) {
  const weights = [posed.source, posed.p, posed.q].filter(Boolean).map((law) => law.map(([, weight]) => weight));
  const flaws = {
    "a symbol that never occurs": weights.flat().some((weight) => Number(weight) === 0),
    "a uniform law": weights.some((law) => new Set(law).size === 1),
    "a value of 0 or infinity": "value" in right && !isFormula(posed) && !(Number(right.value) > 1e-9),
    "a text of one letter": [posed.text, right.text].some((text) => text && new Set(text).size < 2),
    ...entries.get(posed.task).degenerate?.(posed),
  };
  return Object.entries(flaws).filter(([, found]) => found);
}

function meanScore(copies, answerTo) {
  const scores = copies.map((copy) => {
    const answer = answerTo(copy.posed, copy.earlier);
    return check(copy, typeof answer === "number" ? significant(answer, 3) : answer).score;
  });
  return total(scores) / copies.length;
}

const tried = (copies, strategies) =>
  strategies.map(([name, answerTo]) => ({ name, answerTo, mean: meanScore(copies, answerTo) }));

/**
 * A long list, the likeliest first, is tried on 30 students. The first goes on to the whole class, with the best if it
 * beat the first, and any that reached 20%, as a strategy that is worth 35% nearly always does.
 */
function shortlisted(copies, strategies) {
  const heats = tried(copies.slice(0, 30), strategies);
  const kept = heats.filter((each, place) => place === 0 || each === best(heats) || each.mean >= 0.2);
  return tried(
    copies,
    kept.map(({ name, answerTo }) => [name, answerTo]),
  );
}

function constantResults(copies) {
  const constants = likelyConstants(copies.map(({ right }) => right));
  return shortlisted(
    copies,
    constants.map((answer) => [`the constant ${JSON.stringify(answer)}`, () => answer]),
  );
}

/** The constants, fixed shapes and neighbouring methods, as {name, answerTo, mean}. */
function noWorkResults(copies) {
  const { shortcuts = {}, shapes } = entries.get(copies[0].posed.task);
  return [
    ...constantResults(copies),
    ...shortlisted(
      copies,
      (shapes?.(copies) ?? []).map(([shape, answerTo]) => [`the shape ${shape}`, answerTo]),
    ),
    ...tried(copies, Object.entries(shortcuts)),
  ];
}

/** A part's data is drawn for its whole exercise, and so need only be of one size for all. */
const isShared = ({ exercise }) => exercise !== undefined;
const sizeOfData = ({ source, codewords, matrix, lengths, text, indices }) =>
  (source ?? codewords ?? matrix ?? lengths ?? text ?? indices).length;

function sizeLike(first) {
  const size = sizeOfData(first);
  const spread = first.source || first.codewords || first.matrix ? 0 : Math.ceil(size / 2);
  return band("items of data", sizeOfData, size - spread, size + spread);
}

/** One question's tests. `copies` and `noWork` are functions, so that a filtered run draws only what it needs. */
function audit(task, copies, noWork) {
  const { work, ceilings = {}, markedByHand } = entries.get(task);
  if (markedByHand)
    return test("an answer waits for the teacher", () =>
      assertNoFault(copies(), (copy) => (check(copy, copy.right).verdict === "to-mark" ? [] : [["marked"]])));

  test("a right answer, rounded as students do, loses nothing", () => assertNoFault(copies(), lostMarks));

  test("no known slip earns full marks", () => assertNoFault(copies(), admittedSlips));

  test("no constant, fixed shape or neighbouring method pays", (t) => {
    const line = ({ name, mean }) => `${name} averages ${percent(mean)}`;
    t.diagnostic(line(best(noWork())));
    const paying = noWork().filter(({ name, mean }) => mean > (ceilings[name] ?? NO_WORK_SHARE));
    assert.ok(paying.length === 0, paying.map(line).join("\n"));
  });

  test("the questions differ, and none is degenerate", (t) => {
    const different = new Set(copies().map(({ posed }) => JSON.stringify(posed))).size;
    t.diagnostic(`${different} different questions`);
    assert.ok(different >= LEAST_DIFFERENT, `only ${different} different questions`);
    assertNoFault(copies(), degeneracies);
  });

  test("the work stays within its band", () =>
    assertNoFault(copies(), ({ posed }) => {
      const bands = isShared(posed)
        ? [sizeLike(copies()[0].posed)]
        : [work ?? []].flat().filter(({ when }) => !when || when(posed));
      assert.ok(bands.length > 0, `${task} states no work in tests/api/tasks/`);
      return bands
        .map(({ unit, measure, least, most }) => [`not ${least} to ${most} ${unit}`, measure(posed), least, most])
        .filter(([, amount, least, most]) => !(amount >= least && amount <= most));
    }));
}

for (const [task, { audited = [] }] of entries)
  for (const parameters of [undefined, ...audited])
    describe(parameters ? `${task} ${JSON.stringify(parameters)}` : task, () => {
      const copies = once(() => classOf({ ...assignmentOf({ task, ...parameters }), codetree: 2 }).q1);
      audit(
        task,
        copies,
        once(() => noWorkResults(copies())),
      );
    });

/**
 * The most that a question and those that use it yield together. A code that earns nothing may still make what
 * follows constant, so each of the named shortcuts is followed through, and so is the best of all.
 */
function bestPoints({ id, task, points = 1 }, questions, copies, results) {
  const followers = questions.filter(({ uses }) => uses === id);
  const { shortcuts = {} } = entries.get(task);
  const leads = results
    .toSorted((a, b) => b.mean - a.mean)
    .filter(({ name }, place) => place === 0 || Object.hasOwn(shortcuts, name));
  const followed = (follower, answerTo) => {
    const own = copies[follower.id].map(({ posed }, at) => solved(posed, answerTo(copies[id][at].posed)));
    return (follower.points ?? 1) * best(constantResults(own)).mean;
  };
  return best(
    leads.map(({ name, answerTo, mean }) => ({
      name: `${id}: ${name}`,
      mean: points * mean + total(followers.map((follower) => followed(follower, answerTo))),
    })),
  );
}

for (const assignment of readyAssignments)
  describe(assignment.id, () => {
    const { questions } = assignment;
    const copies = once(() => classOf(assignment));
    const noWork = Object.fromEntries(questions.map(({ id }) => [id, once(() => noWorkResults(copies()[id]))]));

    for (const { id, task } of questions) describe(`${id} ${task}`, () => audit(task, () => copies()[id], noWork[id]));

    test(`the best strategies without work average at most ${NO_WORK_OUT_OF_20} of 20`, (t) => {
      const parts = questions
        .filter(({ uses }) => !uses)
        .map((question) => bestPoints(question, questions, copies(), noWork[question.id]()));
      const grade = (20 * total(parts.map(({ mean }) => mean))) / total(questions.map(({ points = 1 }) => points));
      const summary = `${grade.toFixed(2)} of 20`;
      t.diagnostic(summary);
      const details = parts.map(({ name, mean }) => `${mean.toFixed(2)} from ${name}`);
      assert.ok(grade <= NO_WORK_OUT_OF_20, [summary, ...details].join("\n"));
    });
  });
