// A solution as a teacher would write it. The core's own is made to be typed back in: exact, or to twelve digits.
import { withSigns } from "../locales/formula-signs.js";
import { approximate, roundedDecimal, terminatingDecimal } from "../locales/numbers.js";
import type { Answer, Message, PosedQuestion, Solution } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { answerFieldsOf } from "./schema.js";
import { rulesOf } from "./statement-parts.js";

const USUAL_DIGITS = 3;
const MOST_EXACT_DECIMALS = 20;
/** In characters. A longer fraction says nothing beside its value. */
const LONGEST_FRACTION = 13;

/** The decimals that the rules ask of a value, or undefined if they ask for it exactly. */
function decimalsAsked(rules: readonly Message[], value: number): number | undefined {
  const forDigits = (count: number): number => Math.max(0, count - 1 - Math.floor(Math.log10(value)));
  const within = (error: number): number => Math.max(forDigits(USUAL_DIGITS), Math.ceil(-Math.log10(error)));
  for (const { code, count, tolerance, percent } of rules) {
    if (code === "rule-significant") return forDigits(Number(count));
    if (code === "rule-decimals") return Number(count);
    if (code === "rule-absolute") return within(approximate(String(tolerance)));
    if (code === "rule-relative") return within((value * approximate(String(percent))) / 100);
  }
  return undefined;
}

function roundedAsAsked(spelling: string, rules: readonly Message[]): string {
  const [, minus, whole, mark, rest = ""] = /^(-?)(\d+)([./])(\d+)$/.exec(spelling) ?? [];
  if (!mark) return spelling.replace("-", "−");
  const sign = minus ? "−" : "";
  const exact = mark === "/" ? `${whole}/${rest}` : `${BigInt(whole + rest)}/1${"0".repeat(rest.length)}`;
  const value = approximate(exact);
  let decimals = decimalsAsked(rules, value);
  if (decimals !== undefined && !Number.isFinite(decimals)) return sign + spelling.replace("-", "");
  if (decimals !== undefined && rules.some(({ code }) => code === "rule-side-of-one")) {
    while (/^1\.?0*$/.test(roundedDecimal(exact, decimals))) decimals++;
  }
  const ended = terminatingDecimal(exact, Math.max(1, decimals ?? MOST_EXACT_DECIMALS));
  const decimal = decimals === undefined || (ended && decimals > 0) ? ended : roundedDecimal(exact, decimals);
  if (decimal === undefined) return sign + spelling.replace("-", "");
  return sign + decimal + (mark === "/" && exact.length <= LONGEST_FRACTION ? ` (${sign}${exact})` : "");
}

/** A right answer, with its numbers rounded as the question asks and its formulas in proper signs. */
export function readableAnswer(env: Speech, question: PosedQuestion, answer: Answer): Answer {
  const rewritten = answerFieldsOf(env, question).flatMap(({ name, kind }) => {
    const value = answer[name];
    if (typeof value !== "string") return [];
    if (kind === "number") return [[name, roundedAsAsked(value, rulesOf(env, question))]];
    if (kind !== "formula") return [];
    // The core's reading has one form, whether the teacher typed TeX or plain signs.
    const read = env.ct.readAnswer(question, answer).fields.find(({ field, readable }) => field === name && readable);
    return [[name, withSigns(String(read?.reading.text ?? value))]];
  });
  return { ...answer, ...Object.fromEntries(rewritten) };
}

export function readableSolution(env: Speech, question: PosedQuestion, solution: Solution): Solution {
  const answer = readableAnswer(env, question, solution.answer);
  const steps = solution.steps.map((step) => {
    if (step.code === "step-formula") return { ...step, text: env.tr.typed(String(answer.value)) };
    return step.code === "step-expected" ? { ...step, text: env.tr.typed(withSigns(String(step.text))) } : step;
  });
  return { answer, steps };
}
