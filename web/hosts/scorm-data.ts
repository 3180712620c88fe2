// What is written to a SCORM platform: the state to resume from, the score and the interactions.
import * as v from "valibot";
import { attempt } from "../api/error.js";
import { pack, unpack } from "../api/packing.js";
import { answerTo, readWork, type Work } from "../documents/work.js";
import type { Mark } from "../types/index.js";
import type { ScormConnection } from "./scorm-connection.js";

const STATE_PREFIX = "1.";
/** What the standard promises. Moodle takes 64,000 unless told to keep to it. */
const SAFE_STATE = 4096;
const LONGEST_FIELD = 255;

const notesSchema = v.object({
  /** When the attempt began, which ties it to its backup. */
  began: v.optional(v.number(), 0),
  /** Makes each state differ from the last, since Moodle sends only what has changed. */
  commits: v.optional(v.number(), 0),
  /** The question at each index of `cmi.interactions`. */
  slots: v.optional(v.array(v.string()), []),
  /** The score that was sent with this state. */
  score: v.optional(v.string()),
  /** The questions whose answers were left out for lack of room. */
  leftOut: v.optional(v.array(v.string()), []),
  /** A score whose answers could not be restored is never lowered. */
  leastScore: v.optional(v.number(), 0),
});

export type Notes = v.InferOutput<typeof notesSchema>;

export const newNotes = (): Notes => v.parse(notesSchema, { began: Date.now() });

export function readState(platform: ScormConnection, assignment: string): { work: Work; notes: Notes } | undefined {
  const state = platform.get("suspend_data");
  if (!state.startsWith(STATE_PREFIX)) return undefined;
  const saved = attempt(() => unpack(state.slice(STATE_PREFIX.length), 2 ** 24, "damaged-text"));
  const [work, notes] = [readWork(saved, assignment), v.safeParse(notesSchema, saved)];
  return work && notes.success ? { work, notes: notes.output } : undefined;
}

/** Leaves out the longest answers until the platform takes the rest. */
export function writeState(platform: ScormConnection, work: Work, notes: Notes): "whole" | "partial" | "refused" {
  const answers = Object.entries(work.answers).sort(
    ([, a], [, b]) => JSON.stringify(a).length - JSON.stringify(b).length,
  );
  for (let count = answers.length; count >= 0; count--) {
    const isWhole = count === answers.length;
    const kept = isWhole ? work.answers : Object.fromEntries(answers.slice(0, count));
    const leftOut = answers.slice(count).map(([id]) => id);
    const state = STATE_PREFIX + pack({ ...work, answers: kept, ...notes, leftOut });
    const isShort = state.length <= SAFE_STATE;
    if (platform.set("suspend_data", state) && (isShort || platform.get("suspend_data") === state))
      return isWhole ? "whole" : "partial";
    if (isShort) break;
  }
  return "refused";
}

function responseText(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "").replace(/\s+/g, " ");
  const fields = Object.entries(value).filter(([name]) => name !== "merges" && name !== "splits");
  return fields
    .map(([name, each]) => (Array.isArray(value) || fields.length === 1 ? "" : `${name}=`) + responseText(each))
    .join(", ");
}

const MOST_PIECES = 100;

/** Cut between words where there are any. Each fits a field, unless it is mostly of rare characters. */
const piecesOf = (response: string): string[] => response.match(/\S(?:.{0,238}\S(?=\s|$)|.{0,119})/gu) ?? [];

/** One for each question. The teacher must read the whole of an answer that waits, so a long one takes several. */
export function slotsOf(work: Work, { questions }: Mark): string[] {
  return questions.flatMap(({ id, verdict }) => {
    const count = verdict === "to-mark" ? piecesOf(responseText(answerTo(work, id))).length : 1;
    return Array.from({ length: Math.min(MOST_PIECES, count || 1) }, (_, rank) =>
      rank === 0 ? id : `${id}\n${rank + 1}`,
    );
  });
}

/** Every slot, in order, since an index may not skip one. */
export function interactions(slots: string[], work: Work, { questions }: Mark): [name: string, value: string][] {
  return slots.flatMap((slot, index) => {
    const [, id = slot, rank = 1] = /^(.*)\n(\d+)$/s.exec(slot) ?? [];
    const verdict = questions.find((question) => question.id === id)?.verdict ?? "unanswered";
    const whole = responseText(answerTo(work, id));
    const response = verdict === "to-mark" ? (piecesOf(whole)[Number(rank) - 1] ?? "") : whole;
    return Object.entries({
      id: slot.replace(/[^\w.-]/g, "_").slice(0, LONGEST_FIELD),
      type: "fill-in",
      student_response: response.slice(0, LONGEST_FIELD),
      result:
        verdict === "unanswered" || verdict === "to-mark" ? "neutral" : verdict === "correct" ? "correct" : "wrong",
    }).map(([name, value]): [string, string] => [`interactions.${index}.${name}`, value]);
  });
}

/** Another valid value, and a harmless one should it be the last to arrive. */
export function decoy(name: string, value: string): string {
  if (name === "core.score.raw") return Math.abs(Number(value) - 0.01).toFixed(2);
  if (name === "core.lesson_status") return "incomplete";
  if (name.endsWith(".type")) return "performance";
  if (name.endsWith(".result")) return "unanticipated";
  if (!name.startsWith("interactions.")) return value;
  return value.length < LONGEST_FIELD ? `${value}_` : value.slice(0, -1);
}
