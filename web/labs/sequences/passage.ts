import type { Passage } from "../../widgets/steps/slide.js";

/** More items than a slide's line holds. */
const CONTEXT = 200;

/** The items from `start` to `end` among `count`, with their neighbours. */
export function passage(
  item: (index: number) => string,
  start: number,
  end: number,
  count: number,
  separator = "",
): Passage {
  const run = (from: number, to: number): string =>
    Array.from({ length: Math.min(to - from, CONTEXT) }, (_, offset) => item(from + offset)).join(separator);
  const [before, current, after] = [run(Math.max(0, start - CONTEXT), start), run(start, end), run(end, count)];
  return {
    before: before && before + (current || after ? separator : ""),
    current,
    after: after && (current && separator) + after,
  };
}
