// Students' sheets or keys as one LaTeX file, with the same content and room as from the printer.
import { readMarkdown } from "../documents/markdown.js";
import { wordingIn } from "../documents/wording.js";
import { latexDocument } from "../exports/latex-document.js";
import { latexBlocks, latexInlines } from "../exports/latex-markdown.js";
import { latexText } from "../exports/latex-text.js";
import { common } from "../locales/common.js";
import { legible, shorten } from "../locales/signs.js";
import { wordsOfAnswer } from "../locales/task-words.js";
import { terms } from "../locales/terms.js";
import type { Answer, AnswerSchema, PosedQuestion, Solution, Wording } from "../types/index.js";
import type { Speech } from "../widgets/widget.js";
import { spelled } from "./answers/kind.js";
import type { Shown } from "./kinds/views.js";
import type { Paper, PaperPart } from "./paper.js";
import { LINE_MM, type Room } from "./room.js";
import { answerFieldsOf } from "./schema.js";
import { paperRuns, type StepRun, solutionTree } from "./solution-parts.js";
import type { StatementParts } from "./statement-parts.js";
import { smallTreeTikz, treeTikz } from "./tree-tikz.js";

/** Room for a tree, in points: beside its steps, and in a statement. */
const HALF_LINE = { width: 230, height: 230 };
const LOW = { width: 450, height: 140 };

const paragraph = (text: string, look = ""): string => (text ? `{${look}\\leavevmode ${latexText(text)}\\par}\n` : "");

/** The paragraph goes on after it. */
const runIn = (title: string, points: string): string => `\\textbf{${title}} {\\small(${latexText(points)})}\\quad\n`;

const heading = (size: string, title: string, points: string): string =>
  `{${size}\\textbf{${title}} {\\small(${latexText(points)})}\\par}\\nobreak\n`;

function across(headings: readonly string[], columns: readonly (readonly string[])[], toFill = false): string {
  const cell = (text: string): string => latexText(text) || (toFill ? "\\blank" : "");
  const column = (cells: readonly string[]): string => `{${cells.map(cell).join("\\tabularnewline\\hline ")}}%\n`;
  const taller = toFill ? "\\renewcommand\\arraystretch{1.4}" : "";
  return `\\par{${taller}\\rowheadings${column(headings)}${columns.map((cells) => `\\column${column(cells)}`).join("\\orwrap")}\\par}\n`;
}

function shownLatex(env: Speech, shown: Shown | undefined): string {
  if (!shown) return "";
  if ("tree" in shown) return smallTreeTikz(env, shown.tree, LOW) ?? treeTikz(env, shown.tree);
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
  if ("rows" in run) return across(run.headings, run.rows);
  const items = run.sentences.map((text, at) => item(`${run.first + at}.`, latexText(text)));
  return `{\\parskip0pt\n${items.join("")}}`;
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
    const columns = (question.symbols ?? []).map((symbol, place) => [legible(symbol), spelled(value[place]) || "—"]);
    return { headings: [tr.t(terms.symbol), tr.t(terms.codeword)], columns };
  }
  if (typeof value === "object" && !Array.isArray(value)) {
    const columns = Object.entries(value).map(([symbol, count]) => [legible(symbol), spelled(count)]);
    return { headings: [tr.t(terms.symbol), caption], columns };
  }
  return { caption, text: kind === "number" ? tr.typed(spelled(value)) : spelled(value) };
}

function solutionLatex(env: Speech, question: PosedQuestion, { steps, answer }: Solution): string {
  const fields = answerFieldsOf(env, question).filter(({ kind }) => kind !== "chosen");
  const shown = fields.map((field) =>
    field.kind === "essay"
      ? latexBlocks(readMarkdown(wordingIn(env.tr.language, answer[field.name] as Wording | undefined)).blocks)
      : shownLatex(env, fieldShown(env, question, field, answer)),
  );
  const worked = paperRuns(env, question, steps).map(runLatex).join("");
  const tree = solutionTree(env, question, answer);
  const small = tree && smallTreeTikz(env, tree, HALF_LINE);
  const working = small ? `\\beside{${worked}}{${small}}\n` : worked + (tree ? treeTikz(env, tree) : "");
  return `\\begin{solution}\n${working}${shown.join("")}\\end{solution}\n`;
}

function partLatex(
  env: Speech,
  { question, heading: label, points, opens, statement, options, rooms, solution }: PaperPart,
): string {
  const chosen = Object.values(solution?.answer ?? {}).flat();
  const pieces = [
    opens
      ? heading("\\large", latexInlines(opens.heading), opens.points) +
        statementLatex(env, opens.statement) +
        paragraph(opens.notes, "\\footnotesize") +
        "\\smallskip\n"
      : "",
    runIn(latexText(label), points),
    statementLatex(env, statement),
    "\\par\n",
    ...options.map((option, place) =>
      item(chosen.includes(place) ? "$\\boxtimes$" : "\\tickbox", latexInlines(option)),
    ),
    ...rooms.map(roomLatex),
  ];
  // A solution may go on over the page.
  const solved = solution ? solutionLatex(env, question, solution) : "";
  return `\n${opens ? "\\medskip" : ""}\\begin{together}\n${pieces.join("")}\\end{together}\n${solved}`;
}

export function papersToLatex(env: Speech, papers: readonly Paper[]): string {
  const sheet = (paper: Paper): string =>
    [
      `\n\\sheet{${latexText(shorten(paper.plainTitle, 90))}}{${latexText(paper.student)}}\n`,
      heading("\\Large", latexInlines(paper.title), paper.points),
      latexBlocks(paper.instructions),
      ...paper.parts.map((part) => partLatex(env, part)),
    ].join("");
  return latexDocument(papers.map(sheet).join(""));
}
