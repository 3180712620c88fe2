import { Computation } from "./computation.js";

const MOST_POINTS = 30;

/** From 1 to `longest`: every length at first, then spread out. */
export function sweepLengths(longest: number): number[] {
  return [
    ...new Set(
      Array.from({ length: MOST_POINTS + 1 }, (_, index) =>
        Math.max(1, Math.round(longest * (index / MOST_POINTS) ** 1.5)),
      ),
    ),
  ];
}

/** A plot's points, computed one after another in the worker, so that the plot fills in. */
export class Sweep<T> extends Computation<T> {
  points: T[] = [];
  #subject = "";

  /** Progress counts points, not the work within one. */
  protected override showProgress(): void {}

  /** Call on each update. `start` must run this computation for a length; a new `subject` begins again. */
  advance(subject: unknown, lengths: readonly number[], start: (length: number) => void): void {
    const key = JSON.stringify([subject, lengths]);
    if (key !== this.#subject) {
      this.suspend();
      [this.#subject, this.points] = [key, []];
    } else if (this.fresh && this.fresh !== this.points.at(-1)) {
      this.points = [...this.points, this.fresh];
    }
    const next = lengths[this.points.length];
    if (next === undefined) return;
    start(next);
    this.progress = this.points.length / lengths.length;
  }
}
