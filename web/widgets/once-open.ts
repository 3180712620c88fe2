// Most folds are never opened, so what they hold is not drawn before then.
import { type ChildPart, nothing } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";

class OnceOpen extends AsyncDirective {
  #draw: () => unknown = () => nothing;
  #fold: HTMLDetailsElement | undefined;
  #wasOpened = false;

  readonly #show = (): void => {
    if (this.#wasOpened) return;
    this.#wasOpened = true;
    this.setValue(this.#draw());
  };

  override update(part: ChildPart, [draw]: [() => unknown]): unknown {
    if (!this.#fold) {
      this.#fold = part.parentNode as HTMLDetailsElement;
      // `toggle` may come a frame after the click, which would show an empty fold.
      for (const type of ["click", "toggle"]) this.#fold.addEventListener(type, this.#show);
    }
    return this.render(draw);
  }

  render(draw: () => unknown): unknown {
    this.#draw = draw;
    return this.#wasOpened ? draw() : nothing;
  }
}

/** Goes directly in a `<details>`. */
export const onceOpen = directive(OnceOpen);
