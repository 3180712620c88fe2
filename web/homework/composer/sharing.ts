// What an exercise can share with its parts, and what follows for them.
import type { Entry } from "../../documents/draft.js";
import type { Block } from "../../documents/outline.js";
import type { Exercise, ParameterKind, ParameterSchema, Question } from "../../types/index.js";
import type { Speech } from "../../widgets/widget.js";
import { allTasks, counterpartOf, isStandIn, ownParameters, parametersOf, pruned, taskInfo } from "../schema.js";

/** A parameter, with a task that has words for it. */
export interface Offer {
  task: string;
  schema: ParameterSchema;
}

const USUAL_DATA: readonly ParameterKind[] = ["law", "text", "code", "matrix"];

const isGiven = ({ role }: ParameterSchema): boolean => role !== "derived";
const takenBy = (env: Speech, part: Question): ParameterSchema[] => ownParameters(env, part).filter(isGiven);

export const everyOffer = (env: Speech): Offer[] =>
  allTasks(env).flatMap(({ task }) => takenBy(env, { task }).map((schema) => ({ task, schema })));

/** The usual data, whatever the parts take, and whatever the exercise still has though no part takes it. */
export function offersOf(env: Speech, exercise: Exercise, parts: readonly Entry[]): Offer[] {
  const all = everyOffer(env);
  const taken = parts.flatMap((part) => takenBy(env, part).map((schema) => ({ task: part.task, schema })));
  const offers = [
    ...USUAL_DATA.flatMap((kind) => all.find(({ schema }) => schema.kind === kind) ?? []),
    ...taken.filter(({ schema }) => schema.role === "setting" || (schema.role === "data" && schema.kind !== "options")),
    ...all.filter(({ schema }) => exercise[schema.name] !== undefined),
  ];
  const first = (name: string): Offer | undefined => [...taken, ...offers].find(({ schema }) => schema.name === name);
  return [...new Set(offers.map(({ schema }) => schema.name))].flatMap((name) => first(name) ?? []);
}

/** A part that can build on a code does so on the latest earlier one, unless it is given a code or told how to build it. */
export function linked(env: Speech, part: Entry, exercise: Exercise | undefined, earlier: readonly Entry[]): Entry {
  const parameters = parametersOf(env, part);
  const link = parameters.find(({ kind }) => kind === "question");
  const base = earlier.findLast(({ task }) => taskInfo(env, task)?.offersCode);
  const hasCode = parameters.some(
    ({ name, kind, inherited }) =>
      inherited && (kind === "code" || kind === "choice") && (part[name] ?? exercise?.[name]),
  );
  if (!exercise || !link || !base || part[link.name] || hasCode) return part;
  return { ...pruned(env, { ...part, [link.name]: base.id }), id: part.id };
}

/** The task of a new part: one that takes all the exercise's data, and if possible is not asked yet. */
export function nextTask(env: Speech, { exercise, parts }: Block): string | undefined {
  const data = everyOffer(env).filter(({ schema }) => schema.role === "data" && exercise?.[schema.name] !== undefined);
  const fitting = allTasks(env).filter(({ task }) =>
    data.every(({ schema }) => takenBy(env, { task }).some(({ name }) => name === schema.name)),
  );
  return (fitting.find(({ task }) => parts.every((part) => part.task !== task)) ?? fitting[0] ?? parts[0])?.task;
}

/** A part that leaves its exercise takes along the data that it had from it. */
export function detached(env: Speech, part: Entry, exercise: Exercise | undefined): Entry {
  const own = takenBy(env, part);
  const isLeftOut = (schema: ParameterSchema): boolean =>
    [schema, counterpartOf(own, schema)].every((each) => !each || part[each.name] === undefined);
  const copied = own.filter((schema) => isLeftOut(schema) && exercise?.[schema.name] !== undefined);
  return { ...part, ...Object.fromEntries(copied.map(({ name }) => [name, exercise?.[name]])) };
}

/** Starts sharing a parameter. Its value is `kept`, or else the first part's that has one, which those parts give up. */
export function withShared(exercise: Exercise, parts: readonly Entry[], name: string, kept: unknown): Block {
  const value = kept ?? parts.find((part) => part[name])?.[name] ?? { random: {} };
  const isSame = (part: Entry): boolean => JSON.stringify(part[name]) === JSON.stringify(value);
  return {
    exercise: { ...exercise, [name]: value },
    parts: parts.map((part) => (isSame(part) ? { ...part, [name]: undefined } : part)),
  };
}

/** The name of the shared parameter that must give way to this one, since the parts take either and not both. */
export function rivalOf(env: Speech, parts: readonly Entry[], name: string): string | undefined {
  const pair = everyOffer(env).find(
    ({ schema }) => isStandIn(schema) && [schema.name, schema.standsFor].includes(name),
  )?.schema;
  if (!pair?.standsFor) return undefined;
  const takesBoth = (part: Entry): boolean => {
    const own = takenBy(env, part);
    return (
      own.some((each) => each.name === pair.standsFor) && own.some((each) => each.name === pair.name && !each.standsFor)
    );
  };
  if (parts.some(takesBoth)) return undefined;
  return name === pair.name ? pair.standsFor : pair.name;
}
