// A walk has a position for its start, one for each step, and one for the finished result.
import { common } from "../../locales/common.js";
import type { Translator } from "../../locales/translator.js";

export const positionOf = (step: number | null, count: number): number =>
  step === null ? count + 1 : Math.min(step, count);

export const stepAt = (position: number, count: number): number | null =>
  position > count ? null : Math.max(0, position);

export function positionName(tr: Translator, position: number, count: number): string {
  if (position === 0) return tr.t(common.start);
  return position > count ? tr.t(common.finished) : tr.t(common.stepOf, { step: position, count });
}

/** Where a key leads. Page Up and Page Down are what a presenter's remote sends. */
export function positionAfter(event: KeyboardEvent, position: number, count: number): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const [previous, next] = [position - 1, position + 1];
  return { ArrowLeft: previous, PageUp: previous, ArrowRight: next, PageDown: next, Home: 0, End: count + 1 }[
    event.key
  ];
}
