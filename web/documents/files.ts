// Assignments and submissions as files and as copied text, read back whatever an editor or a mail client did to them.
import { attempt, CodetreeError } from "../api/error.js";
import { pack, unpack } from "../api/packing.js";
import type { Assignment, Codetree, Review, Submission } from "../types/index.js";

const TEXT_VERSION = 1;
const COPIED_TEXT = /CODETREE(\d+)\[([^\]]*)(\]?)/g;

export function toFileText(document: Assignment | Submission): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

/** In short lines, which mail clients leave alone. */
export function toCopiedText(submission: Submission): string {
  return `CODETREE${TEXT_VERSION}[\n${pack(submission).replace(/.{60}/g, "$&\n").trimEnd()}\n]`;
}

function unpackCopied(ct: Codetree, [, version, packed = "", closing]: RegExpMatchArray): unknown {
  if (Number(version) > TEXT_VERSION) throw new CodetreeError("newer-format", { version });
  if (!closing) throw new CodetreeError("damaged-text");
  // A platform's text box wraps the lines in HTML; a reply puts > before each.
  return unpack(
    packed.replace(/<[^<>]*>|&(?:nbsp|gt);|=\r?\n|[>\\]/g, ""),
    ct.limits()["limit-unpacked"],
    "damaged-text",
  );
}

/** JSON has no line break inside a string, so one found there is where a line was wrapped at a space. */
function unwrapped(json: string): string {
  const unquoted = /^\s*>/.test(json) ? json.replace(/^(?:> ?)+/gm, "") : json;
  return unquoted
    .replace(/"(?:[^"\\]|\\.)*"/gs, (text) => text.replace(/ ?(?:\r\n?|\n)/g, " "))
    .replaceAll("\u00a0 ", "  ");
}

function parseJson(text: string, wrongKind: string): unknown {
  const json = text.trim().replace(/^```\w*|```$/g, "");
  if (!/^[>\s]*\{/.test(json)) throw new CodetreeError(wrongKind);
  try {
    return JSON.parse(json);
  } catch {
    try {
      return JSON.parse(unwrapped(json));
    } catch (error) {
      const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? json.length);
      const lines = unwrapped(json).slice(0, offset).split("\n");
      throw new CodetreeError("invalid-json", { row: lines.length, position: (lines.at(-1)?.length ?? 0) + 1 });
    }
  }
}

/** Each hand-in text in `text`, or else its JSON. What is inside is left for the core to check. */
export function submissionReaders(ct: Codetree, text: string): (() => Submission)[] {
  const copies = /^\s*\{/.test(text) ? [] : [...text.matchAll(COPIED_TEXT)];
  return copies.length > 0
    ? copies.map((copy) => () => unpackCopied(ct, copy) as Submission)
    : [() => parseJson(text, "not-a-submission") as Submission];
}

export function readSubmission(ct: Codetree, text: string): Submission {
  return submissionReaders(ct, text)[0]?.() as Submission;
}

/** From a file's text, or from a link to the student's or the teacher's page. It has not been checked yet. */
export function readAssignment(ct: Codetree, text: string): Assignment {
  const [, version, packed] = /^[^{]*?(?:^|#)v(\d+)\.([\w\s>-]+)/.exec(text.trim()) ?? [];
  if (packed === undefined) return parseJson(text, "not-an-assignment") as Assignment;
  if (Number(version) > 1) throw new CodetreeError("newer-format", { version });
  const snapshot = unpack(packed.replaceAll(">", ""), ct.limits()["limit-unpacked"], "broken-link") as {
    state?: Record<string, { assignment?: Assignment } | undefined> & { method?: string };
  };
  const assignment = snapshot?.state?.[snapshot.state.method ?? ""]?.assignment;
  if (!assignment) throw new CodetreeError("not-an-assignment");
  return assignment;
}

/** Throws unless the assignment is sound for somebody: one student's faulty variant must not stop another. */
export function outlineOf(ct: Codetree, assignment: Assignment): Pick<Review, "assignment" | "maxPoints" | "notes"> {
  const variant = attempt(() => ct.variant(assignment, ""));
  return variant instanceof CodetreeError ? ct.review(assignment) : variant;
}
