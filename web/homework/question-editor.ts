// The fields of a question's parameters, for a teacher composing it or a student copying it from a sheet.
import { html, noChange, nothing } from "lit";
import { codeWays, composer, wayFields } from "../locales/composer.js";
import { wordsOfParameter } from "../locales/task-words.js";
import type { Assignment, Exercise, Message, ParameterKind, ParameterSchema, Question } from "../types/index.js";
import type { FieldWords } from "../types/task-words.js";
import { type Choices, type Content, errorNotice, segmented, select } from "../widgets/controls.js";
import type { Env } from "../widgets/widget.js";
import { EMPTIED, takes, type Way, wayOf, waysOf, withWay } from "./code-ways.js";
import { parameterKinds } from "./kinds/index.js";
import { counterpartOf, firstApplicable, isStandIn, ownParameters, parametersInUse, parametersOf } from "./schema.js";

type Fields = Readonly<Record<string, unknown>>;

export interface QuestionForm {
  question: Question;
  error: Message | undefined;
  /** What was typed and is not in use. */
  setAside?: Fields;
  onChange(question: Question, setAside?: Fields): void;
  /** For a teacher: the questions that this one could build on. A student's form has nothing random. */
  others?: Choices<string>;
  /** What fills in the parameters that the question leaves out. */
  exercise?: Exercise;
  assignment?: Pick<Assignment, "codetree" | "conventions">;
}

/** A question that has one of these is nothing without it, though it holds the answer. */
const DEFINING: readonly ParameterKind[] = ["expression", "variables", "options", "picks", "prose"];

export const isAbout = (error: Message | undefined, { name }: ParameterSchema): boolean =>
  (error?.parameter ?? error?.name) === name;

/** Beside its field, a message need not say which question or exercise it is about. */
export const inPlace = (error: Message): Message => ({ ...error, question: undefined, exercise: undefined });

export function parameterField(
  env: Env,
  { question, error, others, exercise, assignment, onChange }: QuestionForm,
  schema: ParameterSchema,
  words: FieldWords = wordsOfParameter(question.task, schema.name),
): Content {
  const shared = exercise?.[schema.name];
  const hasConvention = schema.convention !== undefined && assignment?.codetree === 2;
  const usual = shared ?? (hasConvention ? assignment.conventions?.[schema.convention ?? ""] : undefined);
  const onPatch = (changes: Fields): void => {
    // Left out, it would give way to the parameter that it stands for.
    const blank = !isStandIn(schema) || exercise?.[schema.name] ? undefined : others ? { random: {} } : "";
    const entries = Object.entries(changes).map(([name, value]) => [name, value === "" ? blank : value]);
    onChange({ ...question, ...Object.fromEntries(entries) });
  };
  return parameterKinds[schema.kind].edit(env, {
    schema: usual === undefined || typeof usual === "object" ? schema : { ...schema, default: usual as string },
    question: { ...question, format: assignment?.codetree ?? 2 },
    words,
    others,
    follows: hasConvention || shared !== undefined,
    value: question[schema.name],
    example: firstApplicable(env, question, words.example),
    error: error && isAbout(error, schema) ? { ...inPlace(error), name: env.tr.t(words.label) } : undefined,
    onPatch,
    onChange: (value) => onPatch({ [schema.name]: value }),
  });
}

/** Gives one parameter in place of another, such as a text for a source, and keeps what was typed in that one. */
function counterpartSwitch(env: Env, form: QuestionForm, inUse: ParameterSchema, other: ParameterSchema): Content {
  const { question, setAside = {}, others, onChange } = form;
  const pair = inUse.standsFor ? [other, inUse] : [inUse, other];
  const blank = other.standsFor && (others ? { random: {} } : "");
  return segmented<string>(env, {
    label: composer.givenAs,
    choices: Object.fromEntries(pair.map(({ name }) => [name, wordsOfParameter(question.task, name).label])),
    value: inUse.name,
    onChange(name) {
      if (name === inUse.name) return;
      onChange(
        { ...question, [inUse.name]: undefined, [name]: setAside[`unused ${name}`] ?? blank },
        { ...setAside, [`unused ${inUse.name}`]: question[inUse.name] },
      );
    },
  });
}

function waySwitch(env: Env, form: QuestionForm, ways: readonly Way[], value: Way): Content {
  const { question, setAside = {}, others = {}, onChange } = form;
  const [base] = Object.keys(others);
  const isOffered = (way: string): boolean =>
    way === "usual" || way === value || (ways.includes(way as Way) && (way !== "uses" || base !== undefined));
  return select<string>(env, {
    label: composer.codeWay,
    choices: Object.fromEntries(Object.entries(codeWays).filter(([way]) => isOffered(way))),
    value,
    onChange: (way) => onChange(...withWay(parametersOf(env, question), question, way as Way, setAside, base)),
  });
}

/** The field that selects a way. */
function wayField(env: Env, form: QuestionForm, schema: ParameterSchema): Content {
  const { name } = schema;
  const words = wordsOfParameter(form.question.task, name);
  const onChange = (changed: Question): void => form.onChange({ ...changed, [name]: changed[name] ?? EMPTIED[name] });
  return parameterField(env, { ...form, onChange }, schema, { ...words, label: wayFields[name] ?? words.label });
}

/** Folded fields. The summary names those that are set, and an error among them unfolds them. */
export function fold(title: string, set: readonly string[], hasError: boolean, content: Content): Content {
  return html`<details class="folded" .open=${hasError || noChange}><summary>${title}${set.length > 0 ? html` <b>(${set.join(", ")})</b>` : nothing}</summary>
    <div class="row parameters">${content}</div></details>`;
}

/**
 * A field's place does not depend on its value, or it would move while it is typed in.
 * `between` comes before the teacher's rare fields, and `rare` after them.
 */
export function parameterFields(
  env: Env,
  form: QuestionForm,
  between: Content = nothing,
  rare: Content = nothing,
): Content {
  const { question, error, others, exercise, assignment } = form;
  const own = ownParameters(env, question);
  const isShared = (schema: ParameterSchema): boolean =>
    [schema, counterpartOf(own, schema)].some((each) => each && exercise?.[each.name] !== undefined);
  const isMarking = ({ role, kind }: ParameterSchema): boolean => role === "marking" && !DEFINING.includes(kind);
  const isRare = (schema: ParameterSchema): boolean =>
    isShared(schema) ||
    (Boolean(others && question.uses) && schema.role === "setting" && !schema.convention) ||
    (isMarking(schema) && schema.kind !== "question") ||
    (exercise !== undefined &&
      schema.role === "setting" &&
      ["integer", "base"].includes(schema.kind) &&
      schema.default !== undefined);
  const ways = others ? waysOf(parametersOf(env, question)) : [];
  const way = wayOf(ways, question);
  // What a file sets against its way stays on show, or its error could not be cleared.
  const isOfWay = (schema: ParameterSchema): boolean =>
    takes(ways, way, schema, question.coder) || question[schema.name] !== undefined;
  const offered = parametersInUse(env, question).filter(
    (each) => each.role !== "derived" && (others || !isMarking(each)) && isOfWay(each),
  );
  const field = (schema: ParameterSchema): Content => {
    if (schema.name === way) return wayField(env, form, schema);
    const other = assignment?.codetree === 1 ? undefined : counterpartOf(own, schema);
    // A part that is given a text by its exercise has no source of its own, until one is typed.
    const shared = other && exercise?.[other.name];
    const within = shared ? { ...form, exercise: { ...exercise, [schema.name]: exercise[schema.name] ?? {} } } : form;
    return [other ? counterpartSwitch(env, form, schema, other) : nothing, parameterField(env, within, schema)];
  };
  const chosen = offered.filter(({ name }) => name === way);
  const usual = offered.filter((schema) => schema.name !== way && !isRare(schema));
  const folded = offered.filter((schema) => schema.name !== way && isRare(schema));
  const set = folded.filter(({ name }) => question[name] !== undefined);
  const labels = set.map(({ name }) => env.tr.t(wordsOfParameter(question.task, name).label));
  const isPlaced = offered.some((schema) => isAbout(error, schema));
  return html`${ways.length > 0 ? html`<div class="row parameters">${waySwitch(env, form, ways, way)}${chosen.map(field)}</div>` : nothing}
    ${usual.length > 0 ? html`<div class="row parameters">${usual.map(field)}</div>` : nothing}
    ${errorNotice(env, error && !isPlaced ? inPlace(error) : undefined)}${between}
    ${
      others
        ? fold(
            env.tr.t(composer.more),
            labels,
            folded.some((schema) => isAbout(error, schema)),
            [folded.map(field), rare],
          )
        : nothing
    }`;
}
