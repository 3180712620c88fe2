import { afterPaint } from "./later.js";

/** Scrolls an answer to a tap into sight once it is drawn, and no further than it takes. */
export function reveal(target: () => Element | null | undefined): void {
  afterPaint(() => target()?.scrollIntoView({ block: "nearest" }));
}
