// A question bank as Moodle 4.4 imports it, and marks answers to it.
import assert from "node:assert/strict";

const decoded = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code));
const inside = (xml, name) => new RegExp(`<${name}(?: [^>]*)?>(.*?)</${name}>`, "s").exec(xml)?.[1] ?? "";
/** Moodle's parser drops each run of characters that is only spaces. */
const textIn = (xml) =>
  [...inside(xml, "text").matchAll(/<!\[CDATA\[(.*?)\]\]>|&#\d+;|[^&<]+/gs)]
    .map(([run, held]) => held ?? decoded(run))
    .filter((run) => run.trim() !== "")
    .join("")
    .trim();
export const plain = (html) => decoded(html.replace(/<[^>]*>/g, " ").replace(/ +/g, " ")).trim();

/** The number at the start, whatever follows. In English a comma sets thousands apart. */
const numberIn = (typed) => Number.parseFloat(typed.replace(/[ ,]/g, ""));

function holds({ text, tolerance }, typed) {
  const slack = tolerance + 1e-14 * Math.max(tolerance, Math.abs(text), 1e-14);
  return Number(text) - slack <= numberIn(typed) && numberIn(typed) <= Number(text) + slack;
}

function matches({ text }, typed, useCase) {
  const pieces = text.split(/(?<!\\)\*+/).map((piece) => piece.replaceAll("\\*", "*").replace(/[^\w\s]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`, useCase ? "" : "i").test(typed.trim());
}

function gapsIn(html) {
  return [...html.matchAll(/\{1:(NUMERICAL|MULTICHOICE):([^}]*)\}/g)].map(([, type, list]) => (typed) => {
    const right = list.split("~").flatMap((each) => (each.startsWith("=") ? [each.slice(1).split(":")] : []));
    return right.some(([text, tolerance]) =>
      type === "NUMERICAL" ? holds({ text, tolerance: Number(tolerance) }, typed) : text === typed,
    );
  });
}

function questionOf(type, xml) {
  const answers = [...xml.matchAll(/<answer fraction="(\d+)">(.*?)<\/answer>/gs)].map(([, fraction, body]) => ({
    score: fraction / 100,
    text: textIn(body),
    tolerance: Number(inside(body, "tolerance")),
    feedback: plain(textIn(inside(body, "feedback"))),
  }));
  const html = textIn(inside(xml, "questiontext"));
  const fits = {
    numerical: holds,
    shortanswer: (answer, typed) => matches(answer, typed, inside(xml, "usecase") === "1"),
    multichoice: ({ text }, typed) => plain(text) === typed,
  }[type];
  assert.ok(fits || type === "cloze", `the import stops at the type ${type}`);
  const first = (typed) => answers.find((answer) => fits(answer, typed));
  return {
    type,
    html,
    answers,
    name: textIn(inside(xml, "name")),
    points: Number(inside(xml, "defaultgrade")),
    solution: plain(textIn(inside(xml, "generalfeedback"))),
    feedback: (typed) => first(typed)?.feedback,
    score(...typed) {
      if (fits) return first(typed[0])?.score ?? 0;
      const gaps = gapsIn(html);
      return gaps.filter((isRight, index) => isRight(typed[index])).length / gaps.length;
    },
  };
}

/** From each category's path to its questions. */
export function importBank(xml) {
  const categories = new Map();
  let current;
  for (const [, type, body] of xml.matchAll(/<question type="(\w+)">(.*?)<\/question>/gs)) {
    if (type === "category") {
      current = [];
      categories.set(textIn(body), current);
    } else current.push(questionOf(type, body));
  }
  return categories;
}
