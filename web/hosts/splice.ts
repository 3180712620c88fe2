// SPLICE: a framed exercise asks its parent page for saved state, and reports its score and state to it.

import { sameAnswers } from "../documents/merge.js";
import { readWork, type Work } from "../documents/work.js";
import type { Phrase } from "../types/phrase.js";
import { type HostListener, LocalHost, type Snapshot } from "./work-host.js";

/** Most parents never answer. */
const PATIENCE = 3000;
/** Runestone stores and grades every report, so typing is reported only after a pause, or on leaving. */
const IDLE_MILLISECONDS = 5000;
const LEAVING = ["blur", "beforeunload", "pagehide", "visibilitychange"];

class SpliceHost extends LocalHost {
  #restoring = true;
  #parentKeepsState = false;
  #latest: Snapshot | undefined;
  #isReported = true;
  #timer = 0;

  /** A parent that keeps the state makes up for blocked storage. */
  override get warning(): Phrase | undefined {
    return this.#parentKeepsState ? undefined : super.warning;
  }

  #post(message: object): void {
    window.parent.postMessage({ ...message, activity_id: this.assignment }, "*");
  }

  /** Nothing is reported until the saved state has had time to arrive. */
  readonly #report = (): void => {
    if (this.#restoring || this.#isReported || !this.#latest) return;
    this.#isReported = true;
    this.#post({ subject: "SPLICE.reportScoreAndState", score: this.#latest.mark().score, state: this.#latest.work });
  };

  /** A report made as the whole page closed may have been lost, and then this browser is ahead of the parent. */
  #catchUp(parents: Work): void {
    const own = this.#latest?.work;
    if (own && !sameAnswers(own, parents)) this.#isReported = false;
  }

  override listen(listener: HostListener): () => void {
    const id = `codetree-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
    const release = (): void => {
      this.#restoring = false;
      this.#report();
    };
    const receive = async ({ source, data }: MessageEvent): Promise<void> => {
      if (source !== window.parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== id) return;
      removeEventListener("message", receive);
      this.#parentKeepsState = true;
      const work = readWork(data.state, this.assignment);
      if (work) {
        await listener.restored(work);
        this.#catchUp(work);
      }
      listener.statusChanged();
      release();
    };
    const stopWatching = super.listen(listener);
    addEventListener("message", receive);
    for (const type of LEAVING) addEventListener(type, this.#report);
    const timer = setTimeout(release, PATIENCE);
    this.#post({ subject: "SPLICE.getState", message_id: id });
    return () => {
      this.#report();
      stopWatching();
      removeEventListener("message", receive);
      for (const type of LEAVING) removeEventListener(type, this.#report);
      clearTimeout(timer);
    };
  }

  override save(snapshot: Snapshot): void {
    super.save(snapshot);
    if (snapshot.studentKey !== this.#latest?.studentKey) this.#report();
    this.#latest = snapshot;
    if (snapshot.reason === "started") return;
    this.#isReported = false;
    clearTimeout(this.#timer);
    if (snapshot.reason === "typed") this.#timer = window.setTimeout(this.#report, IDLE_MILLISECONDS);
    else this.#report();
  }
}

/** Work is kept in the browser, and also by the parent page when there is one. */
export function pageHost(assignment: string): LocalHost {
  return window.parent === window ? new LocalHost(assignment) : new SpliceHost(assignment);
}
