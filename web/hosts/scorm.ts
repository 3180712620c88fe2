// The SCORM 1.2 run-time, within Moodle's limits, which are the strictest known.
import { attempt } from "../api/error.js";
import { pack, unpack } from "../api/packing.js";
import { answerTo, readWork, type Work } from "../documents/work.js";
import { homework } from "../locales/homework.js";
import type { Mark } from "../types/index.js";
import type { Phrase } from "../types/phrase.js";
import { LocalHost, type SaveReason, type WorkHost } from "./work-host.js";

interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

const STATE_PREFIX = "1.";
const LONGEST_STATE = 4096;
const LONGEST_FIELD = 255;
/** Some platforms freeze for seconds on each commit, so typing commits only after a pause. */
const IDLE_MILLISECONDS = 15_000;

function apiAbove(start: Window | null | undefined): ScormApi | undefined {
  for (let [frame, climbed] = [start, 0]; frame && climbed < 20; [frame, climbed] = [frame.parent, climbed + 1]) {
    try {
      const { API } = frame as { API?: ScormApi };
      if (API) return API;
    } catch {
      // A frame of another origin; one above it may still be ours.
    }
  }
  return undefined;
}

function responseText(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "").replace(/\s+/g, " ");
  const fields = Object.entries(value).filter(([name]) => name !== "merges");
  return fields
    .map(([name, each]) => (Array.isArray(value) || fields.length === 1 ? "" : `${name}=`) + responseText(each))
    .join(", ");
}

class ScormHost implements WorkHost {
  readonly student: string | undefined;
  readonly receivesMarks: boolean;
  warning: Phrase | undefined;
  readonly #api: ScormApi;
  readonly #assignment: string;
  /** Some platforms lose their saved state. */
  readonly #backup: LocalHost;
  readonly #opened = Date.now();
  readonly #interactions = new Map<string, number>();
  /** A score whose answers could not be restored is never lowered. */
  #leastScore = 0;
  #unsent: (() => void) | undefined;
  #timer = 0;
  #ended = false;

  constructor(api: ScormApi, assignment: string) {
    [this.#api, this.#assignment, this.#backup] = [api, assignment, new LocalHost(assignment)];
    this.student = this.#get("cmi.core.student_id").trim() || undefined;
    // Several platforms give no mode at all.
    this.receivesMarks = !["review", "browse"].includes(this.#get("cmi.core.lesson_mode"));
    if (!this.receivesMarks) this.warning = homework.reviewMode;
    else if (["", "not attempted"].includes(this.#get("cmi.core.lesson_status")))
      this.#set("cmi.core.lesson_status", "incomplete");
    addEventListener("pagehide", () => this.#end());
    // Browsers may refuse a platform's request once the page is already unloading.
    addEventListener("beforeunload", () => this.#commit());
    document.addEventListener("visibilitychange", () => document.hidden && this.#commit());
  }

  restore(studentKey?: string): Work | undefined {
    const state = this.#get("cmi.suspend_data");
    const saved = state.startsWith(STATE_PREFIX)
      ? readWork(
          attempt(() => unpack(state.slice(STATE_PREFIX.length), 2 ** 24, "damaged-text")),
          this.#assignment,
        )
      : undefined;
    if (saved) return saved;
    this.#leastScore = Number(this.#get("cmi.core.score.raw")) || 0;
    const isNewAttempt = this.#get("cmi.core.entry") === "ab-initio" && this.#get("cmi.core.score.raw") === "";
    return isNewAttempt ? undefined : this.#backup.restore(studentKey);
  }

  save(work: Work, studentKey: string, reason: SaveReason, mark: () => Mark): void {
    if (!this.receivesMarks || this.#ended || reason === "started") return;
    this.#backup.save(work, studentKey, reason, mark);
    const state = STATE_PREFIX + pack(work);
    const fits = state.length <= LONGEST_STATE;
    this.warning = fits ? undefined : homework.stateTooLarge;
    this.#unsent = () => {
      this.#report(work, mark());
      this.#set("cmi.suspend_data", fits ? state : "");
      if (reason === "finished") this.#set("cmi.core.lesson_status", "completed");
    };
    clearTimeout(this.#timer);
    if (reason === "typed") this.#timer = window.setTimeout(() => this.#commit(), IDLE_MILLISECONDS);
    else this.#commit();
  }

  #get(name: string): string {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  #set(name: string, value: string): boolean {
    return String(this.#api.LMSSetValue(name, value)) === "true";
  }

  #report(work: Work, { score, questions }: Mark): void {
    this.#set("cmi.core.score.min", "0");
    this.#set("cmi.core.score.max", "100");
    if (!this.#set("cmi.core.score.raw", String(Math.max(this.#leastScore, Number((100 * score).toFixed(2))))))
      this.warning = homework.platformFailed;
    for (const { id, verdict } of questions) {
      const response = responseText(answerTo(work, id)).slice(0, LONGEST_FIELD);
      const known = this.#interactions.get(id);
      if (verdict === "unanswered" && known === undefined) continue;
      const index = known ?? (Number(this.#get("cmi.interactions._count")) || 0);
      this.#interactions.set(id, index);
      const fields = {
        id: id.replace(/[^\w.-]/g, "_").slice(0, LONGEST_FIELD),
        type: "fill-in",
        student_response: response,
        result: verdict === "correct" ? "correct" : "wrong",
      };
      for (const [name, value] of Object.entries(fields)) this.#set(`cmi.interactions.${index}.${name}`, value);
    }
  }

  #commit(): void {
    if (!this.#unsent || this.#ended) return;
    this.#unsent();
    this.#unsent = undefined;
    this.#set("cmi.core.exit", "suspend");
    if (String(this.#api.LMSCommit("")) !== "true") this.warning = homework.platformFailed;
  }

  /** Only on leaving: finishing in the middle of a visit has lost grades on some platforms. */
  #end(): void {
    if (this.#ended) return;
    this.#commit();
    this.#ended = true;
    if (this.receivesMarks) {
      const seconds = Math.round((Date.now() - this.#opened) / 1000);
      this.#set(
        "cmi.core.session_time",
        [seconds / 3600, (seconds / 60) % 60, seconds % 60]
          .map((part) => String(Math.floor(part)).padStart(2, "0"))
          .join(":"),
      );
      this.#set("cmi.core.exit", "suspend");
      this.#api.LMSCommit("");
    }
    this.#api.LMSFinish("");
  }
}

class StrandedHost extends LocalHost {
  override save(...work: Parameters<LocalHost["save"]>): void {
    super.save(...work);
    this.warning ??= homework.noPlatform;
  }
}

/** Without a platform, the work is kept in the browser and the student is told. */
export function scormHost(assignment: string): WorkHost {
  const api = apiAbove(window) ?? apiAbove(window.top?.opener);
  if (api && String(api.LMSInitialize("")) === "true") return new ScormHost(api, assignment);
  return Object.assign(new StrandedHost(assignment), { warning: homework.noPlatform });
}
