// Finds tasks by their words in either language.
import { wordsOfTask } from "../locales/task-words.js";

/** Without accents or case, and with a space before each word. */
const plain = (text: string): string =>
  ` ${text
    .normalize("NFKD")
    .replace(/\p{M}|\{\w+\}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()}`;

/** Those in which each typed word starts a word: a match in the name comes first, then in the keywords. */
export function findTasks(tasks: readonly string[], typed: string): string[] {
  const query = plain(typed);
  const wanted = query.match(/ \S+/g) ?? [];
  const rankOf = (task: string): number => {
    const { name = [], keywords = [], statement = [] } = wordsOfTask(task) ?? {};
    const names = [task, ...name].map(plain);
    if (names.includes(query)) return 0;
    const sentences = statement.flatMap((clause) => ("when" in clause ? clause.text : clause));
    const places = [names, keywords, sentences].map((texts) => plain(texts.join(" ")));
    const costs = wanted.map((word) => places.findIndex((place) => place.includes(word)));
    if (costs.includes(-1)) return -1;
    return costs.reduce((sum, cost) => sum + cost, names.some((each) => each.startsWith(query)) ? 0.5 : 1);
  };
  return tasks
    .map((task) => ({ task, rank: rankOf(task) }))
    .filter(({ rank }) => rank >= 0 && wanted.length > 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ task }) => task);
}
