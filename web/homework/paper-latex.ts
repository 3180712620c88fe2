// Students' sheets or keys as one LaTeX file, with the same content and room as from the printer.
import { type Inline, readMarkdown } from "../documents/markdown.js";
import { wordingIn } from "../documents/wording.js";
import { latexDocument } from "../exports/latex-document.js";
import { latexBlocks, latexInlines, latexTable } from "../exports/latex-markdown.js";
import { latexText } from "../exports/latex-text.js";
import { common } from "../locales/common.js";
import { homework } from "../locales/homework.js";
import { shorten, visible } from "../locales/signs.js";
import { wordsOfAnswer } from "../locales/task-words.js";
import { terms } from "../locales/terms.js";
import type { Answer, AnswerSchema, PosedQuestion, Solution, Wording } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { spelled } from "./answers/kind.js";
import type { Shown } from "./kinds/views.js";
import type { Paper, PaperPart } from "./paper.js";
import { LINE_MM, optionsOf, type Room, roomFor } from "./room.js";
import { answerFieldsOf } from "./schema.js";
import { type StepRun, solutionTree, stepRuns } from "./solution-parts.js";
import { exerciseParts, type StatementParts, statementParts } from "./statement-parts.js";
import { treeTikz } from "./tree-tikz.js";

const paragraph = (text: string, look = ""): string => (text ? `{${look}\\leavevmode ${latexText(text)}\\par}\n` : "");

const heading = (size: string, title: string, points: string): string =>
  `{${size}\\textbf{${title}} {\\small(${latexText(points)})}\\par}\\nobreak\n`;

function across(headings: readonly string[], columns: readonly (readonly string[])[], toFill = false): string {
  const cell = (text: string): string => latexText(text) || (toFill ? "\\blank" : "");
  const column = (cells: readonly string[]): string => `{${cells.map(cell).join("\\tabularnewline\\hline ")}}%\n`;
  const taller = toFill ? "\\renewcommand\\arraystretch{1.6}" : "";
  return `{${taller}\\column[l]${column(headings)}${columns.map((cells) => `\\column${column(cells)}`).join("")}\\par}\n`;
}

function shownLatex(env: Speech, shown: Shown | undefined): string {
  if (!shown) return "";
  if ("tree" in shown) return treeTikz(env, shown.tree);
  if ("headings" in shown) return across(shown.headings, shown.columns);
  const lines = shown.text.split("\n").map((line) => `\\texttt{${latexText(line)}}`);
  return `{\\small ${latexText(shown.caption)}}${lines.length > 1 ? "\\newline" : "\\quad"}\n${lines.join("\\newline\n")}\\par\n`;
}

function statementLatex(env: Speech, { prompt, figures, instruction, data, rules }: StatementParts): string {
  return [
    latexBlocks(prompt, (name) => shownLatex(env, figures.get(name))),
    paragraph(instruction, prompt.length > 0 ? "\\small" : ""),
    ...data.map((shown) => shownLatex(env, shown)),
    paragraph(rules.map((rule) => env.tr.message(rule)).join(" "), "\\footnotesize"),
  ].join("");
}

const item = (mark: string, content: string): string => `\\begin{indented}{1.8em}{${mark}}${content}\\end{indented}\n`;

function roomLatex(room: Room): string {
  if ("headings" in room) return across(room.headings, room.columns, true);
  const label = latexText(room.label);
  if ("frame" in room) return `\\room{${room.frame * LINE_MM}mm}{${label}}\n`;
  if ("lines" in room) return `\\answerline{${label}}\n${"\\answerline{}\n".repeat(room.lines - 1)}`;
  const boxes = room.boxes.map(latexInlines);
  if (!label) return boxes.map((box) => item("\\tickbox", box)).join("");
  return `\\parbox[t]{.5\\linewidth}{\\raggedright ${label}}${boxes.map((box) => `\\quad\\tickbox~${box}`).join("")}\\par\n`;
}

function runLatex(run: StepRun): string {
  if ("sentences" in run) return run.sentences.map((text, at) => item(`${run.first + at}.`, latexText(text))).join("");
  const cells = (row: string[]): string[] => row.map(latexText);
  return latexTable("l".repeat(run.headings.length), cells(run.headings), run.rows.map(cells));
}

function fieldShown(
  { tr }: Speech,
  question: PosedQuestion,
  { name, kind }: AnswerSchema,
  answer: Answer,
): Shown | undefined {
  const value = answer[name];
  if (value === undefined || value === null || value === "") return undefined;
  const words = wordsOfAnswer(question.task, name);
  const caption = tr.t(words.heading ?? words.label);
  if (typeof value === "boolean") return { caption, text: tr.t(value ? common.yes : common.no) };
  if (kind.endsWith("codewords") && Array.isArray(value)) {
    const columns = (question.symbols ?? []).map((symbol, place) => [visible(symbol), spelled(value[place]) || "—"]);
    return { headings: [tr.t(terms.symbol), tr.t(terms.codeword)], columns };
  }
  if (typeof value === "object" && !Array.isArray(value)) {
    const columns = Object.entries(value).map(([symbol, count]) => [visible(symbol), spelled(count)]);
    return { headings: [tr.t(terms.symbol), caption], columns };
  }
  return { caption, text: kind === "number" ? tr.typed(spelled(value)) : spelled(value) };
}

function solutionLatex(env: Speech, question: PosedQuestion, { steps, answer }: Solution, options: Inline[][]): string {
  const tree = solutionTree(env, question, answer);
  const chosen = Object.values(answer).flat();
  const shown =
    options.length > 0
      ? options.map((option, place) =>
          item(chosen.includes(place) ? "$\\boxtimes$" : "\\tickbox", latexInlines(option)),
        )
      : answerFieldsOf(env, question).map((field) =>
          field.kind === "essay"
            ? latexBlocks(readMarkdown(wordingIn(env.tr.language, answer[field.name] as Wording | undefined)).blocks)
            : shownLatex(env, fieldShown(env, question, field, answer)),
        );
  const result = (tree ? treeTikz(env, tree) : "") + shown.join("");
  const title = `${paragraph(env.tr.t(homework.solution), "\\itshape")}\\nobreak\n`;
  return stepRuns(env, question, steps).map(runLatex).join("") + (result && title + result);
}

function partLatex(env: Speech, { questions }: Paper, part: PaperPart): string {
  const { question, exercise, opens, solution } = part;
  const pieces: string[] = [];
  if (opens) {
    const { title, ...parts } = exerciseParts(env, opens.exercise, questions);
    const number = env.tr.t(homework.numberedExercise, { number: opens.number }) + (title.length > 0 ? " · " : "");
    pieces.push(
      heading("\\large", latexText(number) + latexInlines(title), opens.points),
      statementLatex(env, parts),
      "\\medskip\n",
    );
  }
  const options = optionsOf(env, question);
  pieces.push(
    heading(exercise ? "" : "\\large", latexText(part.heading), part.points),
    statementLatex(env, statementParts(env, question, questions, exercise)),
    solution
      ? solutionLatex(env, question, solution, options)
      : roomFor(env, question, options).map(roomLatex).join(""),
  );
  return `\n\\begin{together}\n${pieces.join("")}\\end{together}\n`;
}

export function papersToLatex(env: Speech, papers: readonly Paper[]): string {
  const sheet = (paper: Paper): string =>
    [
      `\n\\sheet{${latexText(shorten(paper.plainTitle, 90))}}{${latexText(paper.student)}}\n`,
      heading("\\Large", latexInlines(paper.title), paper.points),
      latexBlocks(paper.instructions),
      ...paper.parts.map((part) => partLatex(env, paper, part)),
    ].join("");
  return latexDocument(papers.map(sheet).join(""));
}
