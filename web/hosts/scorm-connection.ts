// The SCORM 1.2 run-time, and how to tell whether a commit arrived.

interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

interface Player {
  API: ScormApi;
  /** Once it is set, Moodle commits by beacon and answers "true" whatever happens. */
  mod_scorm_useBeaconAPI?: boolean;
}

const PROBE_MILLISECONDS = 10_000;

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
  readonly #player: Player;
  /** Some servers refuse the probe at all times, which then tells nothing. */
  readonly #canProbe = serverAnswers();

  private constructor(player: Player) {
    this.#player = player;
  }

  static find(): ScormConnection | undefined {
    const player = playerAbove(window) ?? playerAbove(window.top?.opener);
    const connection = player && new ScormConnection(player);
    return connection?.open() ? connection : undefined;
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
    const result = String(player.API.LMSCommit(""));
    if (suspendsBeacons) player.mod_scorm_useBeaconAPI = true;
    return result === "true";
  }

  /** Moodle also answers "true" when the network is down. */
  async isReachable(): Promise<boolean> {
    return navigator.onLine && (!(await this.#canProbe) || (await serverAnswers()));
  }
}
