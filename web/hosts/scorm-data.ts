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
  const fields = Object.entries(value).filter(([name]) => name !== "merges");
  return fields
    .map(([name, each]) => (Array.isArray(value) || fields.length === 1 ? "" : `${name}=`) + responseText(each))
    .join(", ");
}

/** Every slot, in order, since an index may not skip one. */
export function interactions(slots: string[], work: Work, { questions }: Mark): [name: string, value: string][] {
  return slots.flatMap((id, index) => {
    const verdict = questions.find((question) => question.id === id)?.verdict ?? "unanswered";
    return Object.entries({
      id: id.replace(/[^\w.-]/g, "_").slice(0, LONGEST_FIELD),
      type: "fill-in",
      student_response: responseText(answerTo(work, id)).slice(0, LONGEST_FIELD),
      result: verdict === "unanswered" ? "neutral" : verdict === "correct" ? "correct" : "wrong",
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
