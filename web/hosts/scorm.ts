// Keeps a student's work and grade on a SCORM 1.2 platform, with a backup in the browser.
import { mergeWork, sameAnswers } from "../documents/merge.js";
import { answerTo, newWork, type Work } from "../documents/work.js";
import { homework } from "../locales/homework.js";
import type { Phrase } from "../types/phrase.js";
import { keptWork, WorkShelf, workKey } from "./kept-work.js";
import { ScormConnection } from "./scorm-connection.js";
import { decoy, interactions, newNotes, readState, slotsOf, writeState } from "./scorm-data.js";
import { type HostListener, LocalHost, type Snapshot, type WorkHost } from "./work-host.js";

/** Some platforms freeze for seconds on each commit, so typing commits only after a pause. */
const IDLE_MILLISECONDS = 15_000;
/** A platform may refuse the other results, which are optional. */
const ESSENTIAL = ["core.score.raw", "core.lesson_status"];

/** By assignment, student and attempt, so that a new attempt starts empty. */
const backups = new WorkShelf("scorm-backup");

class ScormHost implements WorkHost {
  readonly student: string | undefined;
  readonly receivesMarks: boolean;
  isSent = false;
  readonly #platform: ScormConnection;
  readonly #assignment: string;
  readonly #maxGrade: number;
  readonly #isPreview: boolean;
  #opened = Date.now();
  #listener: HostListener | undefined;
  #notes = newNotes();
  #backupKey = "";
  /** The work that the platform holds, if its score is known to go with it. */
  #written: Work | undefined;
  #latest: Snapshot | undefined;
  /** The work as it stood at Finish, until the platform has it. */
  #finished: Snapshot | undefined;
  #hasUnsent = false;
  /** `unknown` after a commit from a page that was being hidden or left. */
  #lastCommit: "arrived" | "unknown" | "failed" = "arrived";
  #isPartial = false;
  #timer = 0;

  constructor(platform: ScormConnection, assignment: string, maxGrade: number) {
    [this.#platform, this.#assignment, this.#maxGrade] = [platform, assignment, maxGrade];
    this.student = platform.get("core.student_id").trim() || undefined;
    if (platform.isStale) this.#lastCommit = "unknown";
    // Several platforms give no mode at all.
    const mode = platform.get("core.lesson_mode");
    this.#isPreview = mode === "browse";
    this.receivesMarks = mode !== "review" && !this.#isPreview;
    // Moodle completes, with a grade of 0, whatever is still "not attempted" at the end.
    if (!this.receivesMarks && platform.get("core.lesson_status") === "not attempted")
      platform.set("core.lesson_status", "browsed");
    addEventListener("pagehide", () => this.#end());
    addEventListener("pageshow", ({ persisted }) => persisted && this.#reopen());
    addEventListener("online", () => this.#send());
    // Browsers may refuse a platform's request once the page is already unloading.
    addEventListener("beforeunload", () => this.#send(true));
    document.addEventListener("visibilitychange", () => document.hidden && this.#send(true));
  }

  get warning(): Phrase | undefined {
    if (!this.receivesMarks) return this.#isPreview ? homework.previewMode : homework.reviewMode;
    if (!this.#platform.isOpen) return homework.connectionEnded;
    if (this.#lastCommit === "failed") return homework.platformFailed;
    return this.#isPartial ? homework.stateTooLarge : undefined;
  }

  async restore(studentKey = ""): Promise<Work | undefined> {
    const platform = this.#platform;
    const state = readState(platform, this.#assignment);
    if (!this.receivesMarks) return state?.work;
    const [status, score] = [platform.get("core.lesson_status"), platform.get("core.score.raw")];
    const isUnopened = ["not attempted", "browsed"].includes(status);
    const isNew = !state && score === "" && (isUnopened || platform.get("core.entry") === "ab-initio");
    // Open edX gives an empty status even for finished work.
    if (isUnopened || (status === "" && !state && !Number(score))) platform.set("core.lesson_status", "incomplete");

    const prefix = workKey(this.#assignment, studentKey);
    this.#notes = state?.notes ?? newNotes();
    if (!state && !isNew) {
      // The platform has lost its state: the latest attempt in this browser stands in.
      const keys = (await backups.list()).flatMap(([key]) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
      this.#notes.began = Math.max(0, ...keys.map(Number));
    }
    this.#backupKey = prefix + this.#notes.began;
    // Version 1 kept its backup with the rest of the work.
    const backup =
      (await backups.load(this.#backupKey)) ?? (this.#notes.began === 0 ? await keptWork.load(prefix) : undefined);
    const isLost = (id: string): boolean => !backup || !answerTo(backup, id);
    if (state ? state.notes.leftOut.some(isLost) : !backup) this.#notes.leastScore = Number(score) || 0;
    if (isNew) {
      writeState(platform, newWork(this.#assignment, this.student ?? studentKey), this.#notes);
      platform.set("core.exit", "suspend");
      platform.commit(false);
    }
    const sentScore = state?.notes.score;
    this.#written = sentScore === undefined || Number(sentScore) === Number(score) ? state?.work : undefined;
    // With no identity from the platform, the first state names nobody.
    return state?.work.student ? mergeWork(state.work, backup) : backup;
  }

  listen(listener: HostListener): () => void {
    this.#listener = listener;
    return backups.watch((key) => key === this.#backupKey && void this.#readBackup());
  }

  async #readBackup(): Promise<void> {
    const kept = await backups.get(this.#backupKey);
    if (kept) this.#listener?.kept(kept.work);
  }

  save(snapshot: Snapshot): void {
    if (!this.receivesMarks) return;
    const { work, reason } = snapshot;
    const isFirst = this.#latest === undefined;
    this.#latest = snapshot;
    const isEmpty = Object.keys(work.answers).length === 0;
    if (reason === "started" && (isEmpty || (this.#written && sameAnswers(work, this.#written)))) return;
    void backups.keep(this.#backupKey, { version: 1, work }).then((kept) => kept && this.#listener?.kept(kept.work));
    if (reason === "finished") this.#finished = snapshot;
    [this.#hasUnsent, this.isSent] = [true, false];
    if (reason === "typed" || (reason === "started" && !isFirst)) this.#sendLater();
    else this.#send();
  }

  #sendLater(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#send(), IDLE_MILLISECONDS);
  }

  /** Platforms show the score at once, so with feedback withheld only Finish gives one. */
  #results(latest: Snapshot): [name: string, value: string][] {
    const graded = latest.assignment.feedback === "withheld" ? this.#finished : latest;
    if (!graded) return [];
    const mark = graded.mark();
    const notes = this.#notes;
    notes.slots = [...new Set([...notes.slots, ...slotsOf(graded.work, mark)])];
    notes.score = String(Math.max(notes.leastScore, Number((this.#maxGrade * mark.score).toFixed(2))));
    const results: [string, string][] = [
      ["core.score.min", "0"],
      ["core.score.max", String(this.#maxGrade)],
      ["core.score.raw", notes.score],
      ...interactions(notes.slots, graded.work, mark),
    ];
    return this.#finished ? [...results, ["core.lesson_status", "completed"]] : results;
  }

  #send(isLeaving = false): void {
    const [platform, latest] = [this.#platform, this.#latest];
    if (!latest || !this.#hasUnsent || !platform.isOpen) return;
    clearTimeout(this.#timer);
    if (!navigator.onLine) {
      this.#settle(false);
      return;
    }
    const results = this.#results(latest);
    // Moodle never sends a value twice, even one that did not arrive, unless another has come between.
    if (this.#lastCommit === "failed" || (this.#lastCommit === "unknown" && !isLeaving)) {
      for (const [name, value] of results) platform.set(name, decoy(name, value));
      platform.commit(isLeaving);
    }
    const refused = results.filter(([name, value]) => !platform.set(name, value) && ESSENTIAL.includes(name));
    const commit = ++this.#notes.commits;
    const state = writeState(platform, latest.work, this.#notes);
    platform.set("core.exit", "suspend");
    const isAccepted = platform.commit(isLeaving) && refused.length === 0 && state !== "refused";
    [this.#hasUnsent, this.#isPartial, this.#written] = [false, state === "partial", latest.work];
    if (!isAccepted) this.#settle(false);
    else if (isLeaving) this.#lastCommit = "unknown";
    else {
      this.#lastCommit = this.#lastCommit === "failed" ? "failed" : "unknown";
      void platform.isReachable().then((arrived) => commit === this.#notes.commits && this.#settle(arrived));
    }
  }

  #settle(arrived: boolean): void {
    this.#lastCommit = arrived ? "arrived" : "failed";
    if (!arrived) {
      this.#hasUnsent = true;
      this.#sendLater();
    } else if (!this.#hasUnsent) {
      this.isSent = Boolean(this.#finished && this.#latest && sameAnswers(this.#finished.work, this.#latest.work));
      this.#finished = undefined;
    }
    this.#listener?.statusChanged();
  }

  /** Only on leaving: finishing in the middle of a visit has lost grades on some platforms. */
  #end(): void {
    const platform = this.#platform;
    if (!platform.isOpen) return;
    this.#send(true);
    if (this.receivesMarks) {
      const seconds = Math.round((Date.now() - this.#opened) / 1000);
      platform.set(
        "core.session_time",
        [seconds / 3600, (seconds / 60) % 60, seconds % 60]
          .map((part) => String(Math.floor(part)).padStart(2, "0"))
          .join(":"),
      );
      platform.set("core.exit", "suspend");
      platform.commit(true);
    }
    platform.close();
  }

  /** Back has brought the page out of the browser's cache. Some platforms allow a second connection. */
  #reopen(): void {
    this.#opened = Date.now();
    if (!this.#platform.isOpen) this.#platform.open();
    this.#listener?.statusChanged();
    void this.#readBackup().then(() => this.#send());
  }
}

class StrandedHost extends LocalHost {
  override get warning(): Phrase {
    return super.warning ?? homework.noPlatform;
  }
}

/** Without a platform, the work is kept in the browser and the student is told. */
export function scormHost(assignment: string, maxGrade = 100): WorkHost {
  const platform = ScormConnection.find();
  return platform ? new ScormHost(platform, assignment, maxGrade) : new StrandedHost(assignment);
}
