import type { ReactiveController, ReactiveControllerHost } from "lit";
import { type Marking, newMarking, readMarking } from "../documents/marking.js";
import { Shelf } from "../hosts/database.js";
import type { Assignment } from "../types/index.js";

const markings = new Shelf<Marking>("markings", readMarking);

export type Change = (marking: Marking) => Partial<Marking>;

/** The marking of one assignment. Each change is made again on what is stored, so that two tabs keep each other's. */
export class KeptMarking implements ReactiveController {
  marking: Marking;
  state: "empty" | "saving" | "kept" | "refused" = "empty";
  readonly #host: ReactiveControllerHost;
  #assignment: Assignment;
  /** Those that are not stored yet. */
  #changes: Change[] = [];
  #queue: Promise<void> = Promise.resolve();
  #stopWatching: (() => void) | undefined;

  constructor(host: ReactiveControllerHost, assignment: Assignment) {
    [this.#host, this.#assignment, this.marking] = [host, assignment, newMarking(assignment)];
    host.addController(this);
  }

  get id(): string {
    return String(this.#assignment.id);
  }

  /** The teacher may edit the assignment between two markings. */
  follow(assignment: Assignment): void {
    this.#assignment = assignment;
  }

  hostConnected(): void {
    this.#stopWatching = markings.watch((id) => id === this.id && this.#enqueue(() => this.#load()));
    this.#enqueue(() => this.#load());
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
  }

  change(change: Change): void {
    const stamp = { assignment: this.#assignment, savedAt: new Date().toISOString() };
    const stamped: Change = (marking) => ({ ...change(marking), ...stamp });
    this.#changes.push(stamped);
    this.marking = { ...this.marking, ...stamped(this.marking) };
    if (this.state === "empty") this.state = "saving";
    this.#host.requestUpdate();
    this.#enqueue(() => this.#store());
  }

  wipe(): void {
    this.#changes = [];
    this.#enqueue(async () => {
      await markings.delete(this.id);
      await this.#load();
    });
  }

  #enqueue(step: () => Promise<void>): void {
    this.#queue = this.#queue.then(step).then(() => this.#host.requestUpdate());
  }

  #changed(stored: Marking | undefined, changes: Change[]): Marking {
    let marking = stored ?? newMarking(this.#assignment);
    for (const change of changes) marking = { ...marking, ...change(marking) };
    return marking;
  }

  async #load(): Promise<void> {
    const stored = await markings.get(this.id);
    this.marking = this.#changed(stored, this.#changes);
    if (this.#changes.length === 0) this.state = stored ? "kept" : "empty";
  }

  async #store(): Promise<void> {
    const changes = [...this.#changes];
    if (changes.length === 0) return;
    const written = await markings.update(this.id, (stored) => this.#changed(stored, changes));
    if (written) this.#changes = this.#changes.filter((change) => !changes.includes(change));
    this.state = written ? "kept" : "refused";
  }
}
