// A solution's steps and tree, before any layout.
import { paper } from "../locales/paper.js";
import { lastRows, nodeWeights, type StepColumn, stepColumns, stepNumber } from "../locales/steps.js";
import type { Translator } from "../locales/translator.js";
import type { Answer, Message, PosedQuestion } from "../types/index.js";
import { counter } from "../widgets/tree/weights.js";
import type { Speech } from "../widgets/widget.js";
import { givesTheCode } from "./answers/kind.js";
import { answerFieldsOf } from "./schema.js";
import type { DrawnCode } from "./tree-plan.js";

/** Sentences numbered from `first`, or a table whose first column numbers its rows. */
export type StepRun = { first: number; sentences: string[] } | { headings: string[]; rows: string[][] };

const MOST_STEPS = 300;
const FEWEST_ROWS = 3;
const MOST_LEAVES = 64;

function cell(tr: Translator, [, text]: StepColumn, step: Message): string {
  return step[/\w+/.exec(text)?.[0] ?? ""] === undefined ? "" : tr.t([text, text], step);
}

function weightsOf({ ct }: Speech, { source, symbols = [], blockLength }: PosedQuestion): string[] | undefined {
  if (!source) return undefined;
  const own = new Map(source);
  if (symbols.every((symbol) => own.has(symbol))) return symbols.map((symbol) => own.get(symbol) ?? "0");
  return blockLength ? ct.buildCode(source, { blockLength, detail: false }).probabilities : undefined;
}

/** Where the source is in counts, so are its merges and cuts. */
function inCounts(env: Speech, question: PosedQuestion, steps: readonly Message[]): readonly Message[] {
  const weights = steps.some(({ code }) => nodeWeights[code]) && weightsOf(env, question);
  const count = weights && counter(env, weights);
  if (!count) return steps;
  const counted = (value: unknown): unknown => (Array.isArray(value) ? value.map(counted) : count(String(value)));
  return steps.map((step) => ({
    ...step,
    ...Object.fromEntries((nodeWeights[step.code] ?? []).map((name) => [name, counted(step[name])])),
  }));
}

/** The first `shown` steps. All of them decide what is a table, so that hints fill it row by row. */
export function stepRuns(env: Speech, question: PosedQuestion, all: readonly Message[], shown = all.length): StepRun[] {
  const { tr } = env;
  const steps = inCounts(env, question, all);
  const runs: StepRun[] = [];
  const last = Math.min(shown, steps.length, MOST_STEPS);
  const say = (place: number, sentence: string): void => {
    const run = runs.at(-1);
    if (run && "sentences" in run) run.sentences.push(sentence);
    else runs.push({ first: place + 1, sentences: [sentence] });
  };
  for (let start = 0, end = 0; start < last; start = end) {
    const code = steps[start]?.code ?? "";
    while (steps[end]?.code === code) end++;
    if (lastRows[code] && steps[end]?.code === lastRows[code]) end++;
    const [run, columns] = [steps.slice(start, Math.min(end, last)), stepColumns[code]];
    if (columns && end - start >= FEWEST_ROWS) {
      runs.push({
        headings: [stepNumber, ...columns.map(([heading]) => heading)].map((heading) => tr.t(heading)),
        rows: run.map((step, row) => [String(start + row + 1), ...columns.map((column) => cell(tr, column, step))]),
      });
    } else for (const [row, step] of run.entries()) say(start + row, tr.message(step));
  }
  if (last < Math.min(shown, steps.length)) say(last, tr.t(paper.moreSteps, { count: steps.length - last }));
  return runs;
}

/** For paper, where a table's step takes a column and not a row, and only sentences are numbered. */
export function paperRuns(env: Speech, question: PosedQuestion, steps: readonly Message[]): StepRun[] {
  let said = 0;
  return stepRuns(env, question, steps).map((run) => {
    if ("rows" in run) return { headings: run.headings.slice(1), rows: run.rows.map((row) => row.slice(1)) };
    const first = said + 1;
    said += run.sentences.length;
    return { ...run, first };
  });
}

/** The answer as a tree, if it is a code that the statement has not drawn already, and small enough to be read. */
export function solutionTree(env: Speech, question: PosedQuestion, answer: Answer): DrawnCode | undefined {
  const { symbols = [], radix } = question;
  const codewords = answer[answerFieldsOf(env, question).find(({ kind }) => kind.endsWith("codewords"))?.name ?? ""];
  if (!Array.isArray(codewords) || codewords.length > MOST_LEAVES || givesTheCode(question)) return undefined;
  return { symbols, codewords, radix, weights: weightsOf(env, question) };
}
