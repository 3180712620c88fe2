// Looks up the words of a task, of its parameters and of its answer.
import families from "codetree:tasks";
import "./messages/index.js";
import type { FieldWords, TaskWords } from "../types/task-words.js";
import { answerWords, parameterWords } from "./task-fields.js";
import type { Translator } from "./translator.js";

export { families };

const byTask = new Map(families.flatMap(({ tasks }) => Object.entries(tasks)));

export function wordsOfTask(task: string): TaskWords | undefined {
  return byTask.get(task);
}

export function taskName(tr: Translator, task: string): string {
  const words = byTask.get(task);
  return words ? tr.t(words.name) : task;
}

// A test refuses a field without words, so its bare name is never shown.
export function wordsOfParameter(task: string, name: string): FieldWords {
  return { label: [name, name], ...parameterWords[name], ...byTask.get(task)?.parameters?.[name] };
}

export function wordsOfAnswer(task: string, name: string): FieldWords {
  return { label: [name, name], ...answerWords[name], ...byTask.get(task)?.answer?.[name] };
}
