// The SCORM 1.2 run-time, and how to tell whether a commit arrived.

interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

interface Player extends Pick<Window, "performance"> {
  API: ScormApi;
  /** Once it is set, Moodle commits by beacon and answers "true" whatever happens. */
  mod_scorm_useBeaconAPI?: boolean;
}

const PROBE_MILLISECONDS = 10_000;
const REMEMBERED = ["suspend_data", "core.lesson_status", "core.score.raw"];

function playerAbove(start: Window | null | undefined): Player | undefined {
  for (let [frame, climbed] = [start, 0]; frame && climbed < 20; [frame, climbed] = [frame.parent, climbed + 1]) {
    try {
      if ("API" in frame && frame.API) return frame as unknown as Player;
    } catch {
      // A frame of another origin; one above it may still be ours.
    }
  }
  return undefined;
}

/** A redirection is the login page of a session that has expired. */
function serverAnswers(): Promise<boolean> {
  const signal = AbortSignal.timeout(PROBE_MILLISECONDS);
  return fetch(location.href, { method: "HEAD", cache: "no-store", redirect: "manual", signal }).then(
    ({ ok }) => ok,
    () => false,
  );
}

export class ScormConnection {
  isOpen = false;
  /** Whether the player came from the browser's history, and so does not know what its server holds. */
  isStale = false;
  readonly #player: Player;
  /** Some servers refuse the probe at all times, which then tells nothing. */
  readonly #canProbe = serverAnswers();

  private constructor(player: Player) {
    this.#player = player;
  }

  static find(): ScormConnection | undefined {
    const player = playerAbove(window) ?? playerAbove(window.top?.opener);
    const connection = player && new ScormConnection(player);
    if (!connection?.open()) return undefined;
    connection.#recall();
    return connection;
  }

  get #memoryKey(): string {
    return `codetree:scorm-1:${JSON.stringify([location.href, this.get("core.student_id")])}`;
  }

  /** Back shows Moodle's player with the values that it was first sent with, so the tab remembers ours. */
  #remember(): void {
    try {
      sessionStorage.setItem(this.#memoryKey, JSON.stringify(REMEMBERED.map((name) => this.get(name))));
    } catch {
      // Without storage there is no backup either.
    }
  }

  #recall(): void {
    const [arrival] = this.#player.performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    this.isStale = arrival?.type === "back_forward";
    // A player that has any state names its attempt, and the backup then brings that up to date.
    if (!this.isStale || this.get("suspend_data") !== "") return;
    try {
      const values: string[] = JSON.parse(sessionStorage.getItem(this.#memoryKey) ?? "[]");
      for (const [index, name] of REMEMBERED.entries()) if (values[index]) this.set(name, values[index]);
    } catch {
      // As above.
    }
  }

  open(): boolean {
    this.isOpen = String(this.#player.API.LMSInitialize("")) === "true";
    return this.isOpen;
  }

  close(): void {
    this.isOpen = false;
    this.#player.API.LMSFinish("");
  }

  get(name: string): string {
    return String(this.#player.API.LMSGetValue(`cmi.${name}`) ?? "");
  }

  set(name: string, value: string): boolean {
    return String(this.#player.API.LMSSetValue(`cmi.${name}`, value)) === "true";
  }

  /** Only a page that is being left needs a beacon. Any other waits for the server's answer. */
  commit(isLeaving: boolean): boolean {
    const player = this.#player;
    const suspendsBeacons = !isLeaving && player.mod_scorm_useBeaconAPI === true;
    if (suspendsBeacons) player.mod_scorm_useBeaconAPI = false;
    this.#remember();
    const result = String(player.API.LMSCommit(""));
    if (suspendsBeacons) player.mod_scorm_useBeaconAPI = true;
    return result === "true";
  }

  /** Moodle also answers "true" when the network is down. */
  async isReachable(): Promise<boolean> {
    return navigator.onLine && (!(await this.#canProbe) || (await serverAnswers()));
  }
}
