// Moodle's XML format for question banks. Which answers are right is decided before this.
import { escapeMarkup, tag } from "./markup.js";

export interface NumberAnswer {
  value: number;
  tolerance: number;
  /** Text for a wrong answer. One without it is right. */
  feedback?: string | undefined;
}

export interface Choice {
  text: string;
  isRight: boolean;
}

/** One of several fields, which share the points equally. */
export type Gap = { label: string } & ({ numbers: NumberAnswer[] } | { choices: Choice[] });

export type Asking =
  { numbers: NumberAnswer[] } | { choices: Choice[] } | { spellings: string[]; ignoresCase: boolean } | { gaps: Gap[] };

export interface MoodleQuestion {
  name: string;
  points: number;
  /** Both are HTML, whose text has been through `moodleText`. */
  statement: string;
  solution: string;
  asking: Asking;
}

export interface Category {
  /** Names, from the outermost. */
  path: string[];
  questions: MoodleQuestion[];
}

/** Also hides the signs that would open a gap or a formula, or make an answer box or a smiley. */
export const moodleText = (text: string): string =>
  escapeMarkup(text).replace(/[{}\\$_[@()-]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** In CDATA, because Moodle's parser drops a space that stands between two entities. */
function text(content: string): string {
  const held = content.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replaceAll("]]>", "]]]]><![CDATA[>");
  return tag("text", {}, `<![CDATA[${held}]]>`);
}

const markup = (name: string, content: string): string => tag(name, { format: "html" }, text(content));

/** Moodle strips what looks like a tag from a name, and stores 255 characters. */
const plainName = (name: string): string =>
  [...name.replaceAll("<", "‹").replaceAll(">", "›").trim()].slice(0, 200).join("");

function answer(isRight: boolean, content: string, more = ""): string {
  return tag("answer", { fraction: isRight ? "100" : "0" }, text(content) + more);
}

function gapText(gap: Gap): string {
  const escaped = (words: string): string => escapeMarkup(words.replace(/[#}]/g, "\\$&").replaceAll("~", "∼"));
  const [type, answers] =
    "numbers" in gap
      ? [
          "NUMERICAL",
          gap.numbers.map(({ value, tolerance, feedback }) =>
            feedback === undefined ? `=${value}:${tolerance}` : `%0%${value}:${tolerance}#${escaped(feedback)}`,
          ),
        ]
      : ["MULTICHOICE", gap.choices.map((choice) => (choice.isRight ? "=" : "") + escaped(choice.text))];
  return tag("p", {}, `${moodleText(gap.label)} {1:${type}:${answers.join("~")}}`);
}

function typeAndAnswers(asking: Asking): [type: string, elements: string[]] {
  if ("gaps" in asking) return ["cloze", []];
  if ("numbers" in asking) {
    const answers = asking.numbers.map(({ value, tolerance, feedback }) =>
      answer(
        feedback === undefined,
        String(value),
        tag("tolerance", {}, String(tolerance)) + markup("feedback", moodleText(feedback ?? "")),
      ),
    );
    return ["numerical", answers];
  }
  if ("choices" in asking) {
    const settings = [
      "<single>true</single>",
      "<shuffleanswers>0</shuffleanswers>",
      "<answernumbering>none</answernumbering>",
    ];
    return [
      "multichoice",
      [...settings, ...asking.choices.map((choice) => answer(choice.isRight, moodleText(choice.text)))],
    ];
  }
  // A bare star would match anything.
  const answers = asking.spellings.map((spelling) => answer(true, spelling.replaceAll("*", "\\*")));
  return ["shortanswer", [tag("usecase", {}, asking.ignoresCase ? "0" : "1"), ...answers]];
}

function questionElement({ name, points, statement, solution, asking }: MoodleQuestion): string {
  const [type, answers] = typeAndAnswers(asking);
  const elements = [
    tag("name", {}, text(plainName(name))),
    markup("questiontext", statement + ("gaps" in asking ? asking.gaps.map(gapText).join("") : "")),
    markup("generalfeedback", solution),
    tag("defaultgrade", {}, String(points)),
    ...answers,
  ];
  return tag("question", { type }, `\n  ${elements.join("\n  ")}\n`);
}

/** It holds no question of the type `random`, at which Moodle gives up the whole import. */
export function moodleXml(categories: readonly Category[]): string {
  const elements = categories.flatMap(({ path, questions }) => {
    // A slash in a name is doubled; one at either end would run into the slash between names.
    const names = path.map((name) =>
      plainName(name)
        .replaceAll("/", "//")
        .replace(/^\/|\/$/g, (slash, at) => (at === 0 ? ` ${slash}` : `${slash} `)),
    );
    const category = tag("category", {}, text(["$course$", "top", ...names].join("/")));
    return [tag("question", { type: "category" }, category), ...questions.map(questionElement)];
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n${elements.join("\n")}\n</quiz>\n`;
}
