// What a student reads of a question, as plain text.
import { importSource } from "./page-source.js";
import { ct } from "./support.js";

export const page = await importSource(
  "web/homework/statement.ts",
  "web/homework/kinds/index.ts",
  "web/homework/answers/index.ts",
  "web/locales/task-words.ts",
  "web/locales/translator.ts",
);

/** The values of a Lit template, without its own markup. A tree comes as the SVG that its directive holds. */
export const textOf = (content) =>
  Array.isArray(content)
    ? content.map(textOf).join(" ")
    : Array.isArray(content?.values)
      ? textOf(content.values)
      : ["string", "number"].includes(typeof content)
        ? String(content)
        : "";

export function statementText(language, question, questions, api = ct) {
  return textOf(page.statement({ ct: api, tr: new page.Translator(language) }, question, questions));
}
