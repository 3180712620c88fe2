// The ways in which a question can be given its code. They exclude each other, so the composer offers one at a time.
import type { ParameterSchema, Question } from "../types/index.js";

type Fields = Readonly<Record<string, unknown>>;

/** Each is named after the parameter that selects it. */
const WAYS = ["uses", "coder", "bitsPerSymbol", "codewords", "method"] as const;
/** With none of them, the task or the exercise decides. */
export type Way = (typeof WAYS)[number] | "usual";

const OF_SYMBOL_CODES: readonly Way[] = ["usual", "codewords", "method", "uses"];

/** The other parameters that only some ways take. */
const TAKEN_BY: Readonly<Record<string, readonly Way[]>> = {
  shownAs: ["usual", "codewords", "method"],
  bitsPerToken: ["coder"],
  window: ["coder"],
  lookahead: ["coder"],
  source: OF_SYMBOL_CODES,
  radix: OF_SYMBOL_CODES,
  blockLength: OF_SYMBOL_CODES,
};

/** Empty for a task that has no such choice. With a default, `bitsPerSymbol` is the size before coding. */
export function waysOf(parameters: readonly ParameterSchema[]): Way[] {
  const ways = WAYS.filter((way) => parameters.some(({ name, default: usual }) => name === way && usual === undefined));
  return ways.includes("method") && ways.length > 1 ? ways : [];
}

export const wayOf = (ways: readonly Way[], question: Question): Way =>
  ways.find((way) => question[way] !== undefined) ?? "usual";

export function takes(ways: readonly Way[], way: Way, { name }: ParameterSchema, coder: unknown): boolean {
  if (ways.length === 0) return true;
  if (ways.includes(name as Way)) return name === way;
  if ((name === "window" || name === "lookahead") && coder !== "lz77") return false;
  return TAKEN_BY[name]?.includes(way) ?? true;
}

/** What stands in a way's own field once it is emptied, so that the field stays while it is typed in. */
export const EMPTIED: Fields = { codewords: { random: {} }, bitsPerSymbol: "" };

const FIRST_VALUES: Fields = { ...EMPTIED, bitsPerSymbol: 8, method: "huffman", coder: "lz78" };

/** What the new way does not take is set aside, and comes back with a way that does. `base` is a question to build on. */
export function withWay(
  parameters: readonly ParameterSchema[],
  question: Question,
  way: Way,
  setAside: Fields,
  base: string | undefined,
): [Question, Fields] {
  const ways = waysOf(parameters);
  const [changed, aside] = [{ ...question }, { ...setAside }];
  for (const schema of parameters) {
    const [{ name }, key] = [schema, `other way ${schema.name}`];
    if (takes(ways, way, schema, "lz77") && !(way === "uses" && schema.inherited)) {
      changed[name] ??= aside[key];
      aside[key] = undefined;
    } else {
      aside[key] = question[name] ?? aside[key];
      changed[name] = undefined;
    }
  }
  if (way === "uses") changed.uses ??= base;
  else if (way !== "usual") changed[way] ??= FIRST_VALUES[way];
  return [changed, aside];
}
