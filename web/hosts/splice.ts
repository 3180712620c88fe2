// SPLICE: a framed exercise asks its parent page for saved state, and reports its score and state to it.

import { readWork, type Work } from "../documents/work.js";
import type { Mark } from "../types/index.js";
import { LocalHost, type SaveReason } from "./work-host.js";

/** Most parents never answer. */
const PATIENCE = 3000;

class SpliceHost extends LocalHost {
  #restoring = true;
  #parentKeepsState = false;
  #heldReport: (() => void) | undefined;

  #post(message: object): void {
    window.parent.postMessage({ ...message, activity_id: this.assignment }, "*");
  }

  listen(onRestored: (work: Work) => void): () => void {
    const id = `codetree-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
    const release = (): void => {
      this.#restoring = false;
      this.#heldReport?.();
      this.#heldReport = undefined;
    };
    const receive = ({ source, data }: MessageEvent): void => {
      if (source !== window.parent || data?.subject !== "SPLICE.getState.response" || data.message_id !== id) return;
      removeEventListener("message", receive);
      // A parent that keeps the state makes up for blocked storage.
      this.#parentKeepsState = true;
      this.warning = undefined;
      const work = readWork(data.state, this.assignment);
      if (work) onRestored(work);
      release();
    };
    addEventListener("message", receive);
    const timer = setTimeout(release, PATIENCE);
    this.#post({ subject: "SPLICE.getState", message_id: id });
    return () => {
      removeEventListener("message", receive);
      clearTimeout(timer);
    };
  }

  /** Only the student's own changes are reported, and none until the saved state has had time to arrive. */
  override save(work: Work, studentKey: string, reason: SaveReason, mark: () => Mark): void {
    super.save(work, studentKey, reason, mark);
    if (this.#parentKeepsState) this.warning = undefined;
    if (reason === "started") return;
    const report = (): void => this.#post({ subject: "SPLICE.reportScoreAndState", score: mark().score, state: work });
    if (this.#restoring) this.#heldReport = report;
    else report();
  }
}

/** Work is kept in the browser, and also by the parent page when there is one. */
export function pageHost(assignment: string): LocalHost {
  return window.parent === window ? new LocalHost(assignment) : new SpliceHost(assignment);
}
