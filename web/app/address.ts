// Keeps the page's state in its address, so that reload and Back work.
import { sameData } from "../widgets/computation.js";
import { afterPaint } from "../widgets/later.js";
import { type Snapshot, writeFragment } from "./link.js";

/** Firefox refuses longer addresses. */
export const LONGEST_FRAGMENT = 1_000_000;
const DELAY = 500;

/** The size of a state's texts, without the cost of writing it out. */
function roughSize(value: unknown): number {
  if (typeof value === "string") return value.length;
  return typeof value === "object" && value
    ? Object.values(value).reduce((total: number, each) => total + roughSize(each), 1)
    : 1;
}

/** Undefined if the state is too large for a link. */
export function fragmentOf(snapshot: Snapshot): string | undefined {
  const fragment = roughSize(snapshot) > 3 * LONGEST_FRAGMENT ? undefined : writeFragment(snapshot);
  return fragment && fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

/** A lab in parts keeps every part that was opened; a link for others needs only one. */
export function partOnShow(state: object | undefined): object | undefined {
  const { method = "", ...parts } = (state ?? {}) as { method?: string } & Record<string, unknown>;
  return method in parts ? { method, [method]: parts[method] } : state;
}

/** Names the first field that differs between two states, such as `tunstall.source.rows`. */
export function changedPath(before: unknown, after: unknown): string {
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (!isRecord(before) || !isRecord(after)) return "";
  const key = Object.keys(after).find((each) => !sameData(before[each], after[each])) ?? "";
  return `${key}.${changedPath(before[key], after[key])}`;
}

export class Address {
  readonly #onWritten: (fits: boolean) => void;
  #pending: { snapshot: Snapshot; push: boolean; from: string } | undefined;
  #lastTopic: string | undefined;
  #writtenAt: number[] = [];
  #timer = 0;

  constructor(onWritten: (fits: boolean) => void) {
    this.#onWritten = onWritten;
  }

  /** A run of changes on one topic, such as typing or stepping, makes one entry in the history. */
  record(snapshot: Snapshot, topic: string): void {
    const push = topic !== this.#lastTopic;
    if (push) this.#flush();
    this.#lastTopic = topic;
    this.#pending = { snapshot, push: push || (this.#pending?.push ?? false), from: location.hash };
    clearTimeout(this.#timer);
    // Safari allows 100 writes in 30 seconds, and a long text takes time to pack: both wait for a pause.
    this.#writtenAt = this.#writtenAt.filter((time) => time > performance.now() - 30_000);
    const mustWait = this.#writtenAt.length >= 40 || roughSize(snapshot) > 20_000;
    if (mustWait) this.#timer = window.setTimeout(this.#flush, DELAY);
    else afterPaint(this.#flush);
  }

  /** For when the reader has gone Back or Forward. */
  forget(): void {
    this.#pending = this.#lastTopic = undefined;
  }

  readonly #flush = (): void => {
    if (!this.#pending) return;
    const { snapshot, push, from } = this.#pending;
    this.#pending = undefined;
    // A link has been followed since, and its event is still on the way.
    if (location.hash !== from) return;
    this.#writtenAt.push(performance.now());
    const fragment = fragmentOf(snapshot);
    this.#onWritten(fragment !== undefined);
    const address = `${location.href.split("#")[0]}#${fragment ?? snapshot.lab}`;
    try {
      // A frame shares its history with the course's page, whose Back button is not ours to take.
      if (push && window.parent === window) history.pushState(null, "", address);
      else history.replaceState(null, "", address);
    } catch {
      // Some sandboxes forbid it; the lab works without.
    }
  };
}
