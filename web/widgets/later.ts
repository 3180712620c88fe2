// Puts off what can wait until the frame with the main picture has been painted.
import { noChange } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";

/** Hidden tabs and frames out of sight get no frames. */
const LONGEST_WAIT = 400;

const waiting = new Set<() => void>();
/** Those of them that draw what the first screen has. */
const onFirstScreen = new Set<() => void>();

function runWaiting(): void {
  const tasks = [...waiting];
  waiting.clear();
  onFirstScreen.clear();
  for (const task of tasks) task();
}

/** For a frame that replaces a finished picture, and so must be whole. */
export function hurryWaiting(): void {
  for (const task of onFirstScreen) if (waiting.delete(task)) task();
}

/** A task that is asked for again before it has run is run once. */
export function afterPaint(task: () => void): void {
  if (waiting.size === 0) {
    const timer = setTimeout(runWaiting, LONGEST_WAIT);
    requestAnimationFrame(() => {
      clearTimeout(timer);
      setTimeout(runWaiting);
    });
  }
  waiting.add(task);
}

abstract class Deferred extends AsyncDirective {
  #draw: () => unknown = () => noChange;
  readonly #show = (): void => {
    if (this.isConnected) this.setValue(this.#draw());
  };

  protected defer(draw: () => unknown, isOnFirstScreen: boolean): void {
    this.#draw = draw;
    if (isOnFirstScreen) onFirstScreen.add(this.#show);
    afterPaint(this.#show);
  }

  protected override reconnected(): void {
    afterPaint(this.#show);
  }
}

class Later extends Deferred {
  render(draw: () => unknown, isOnFirstScreen = false): unknown {
    this.defer(draw, isOnFirstScreen);
    return noChange;
  }
}

/** Keeps its old content until then. Not for fields, whose text would lag behind the typing. */
export const later = directive(Later);

class LaterUnlessTyped extends Deferred {
  #typed: object | undefined;

  render(draw: () => unknown, typed: object): unknown {
    const hasChanged = this.#typed !== undefined && typed !== this.#typed;
    this.#typed = typed;
    // In either case, or a drawing that still waits would bring back the older text.
    this.defer(draw, true);
    return hasChanged ? draw() : noChange;
  }
}

/** For fields on the first screen. They are drawn at once only when `typed`, their state, has changed. */
export const laterUnlessTyped = directive(LaterUnlessTyped);
