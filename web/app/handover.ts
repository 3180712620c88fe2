// Puts the live page in the place of the pre-rendered one, and repeats what early-input.ts has noted there.
import { drawn } from "../widgets/drawn.js";
import { hurryWaiting } from "../widgets/later.js";
import type { Action } from "./early-input.js";

/** A field, where its value is used. */
type Control = HTMLInputElement;

/** Both pages have the same, in the same order. */
const controlsIn = (root: ParentNode): Control[] => [
  ...root.querySelectorAll<Control>("a, button, summary, input, textarea, select"),
];

function announceEdit(field: Control): void {
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function copyValue(from: Control, to: Control): void {
  to.value = from.value;
  announceEdit(to);
}

const REPEAT: Record<Action, (from: Control, to: Control) => void> = {
  click: (_, to) => to.click(),
  enter: (_, to) => to.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" })),
  pick: copyValue,
  paste({ dataset: { pasted = "" } }, to) {
    const paste = Object.assign(new Event("paste", { cancelable: true }), { clipboardData: { getData: () => pasted } });
    if (!to.dispatchEvent(paste)) return;
    to.setRangeText(pasted, to.selectionStart ?? 0, to.selectionEnd ?? 0, "end");
    announceEdit(to);
  },
};

/** To be called before `still` is removed. It ends within the task, so no frame or keystroke falls between the pages. */
export async function handOver(still: Element, live: ParentNode, scrolled: number): Promise<void> {
  const focused = document.activeElement;
  await drawn(live);
  hurryWaiting();
  await drawn(live);
  // The address was changed meanwhile, so the live page shows something else.
  if (location.hash.length > 1) return;
  const after = controlsIn(live);
  const pairs = controlsIn(still).flatMap((from, index) => (after[index] ? { from, to: after[index] } : []));
  const edited = pairs.filter(({ from }) => from.dataset.edited);
  for (const { from, to } of edited.sort((a, b) => Number(a.from.dataset.edited) - Number(b.from.dataset.edited))) {
    copyValue(from, to);
    await drawn(live);
  }
  if (scrolled > 0) scrollTo(0, scrolled);
  for (const { from, to } of pairs.filter(({ from }) => from === focused)) {
    to.focus({ preventScroll: true });
    if (typeof from.selectionStart === "number") to.setSelectionRange(from.selectionStart, from.selectionEnd);
  }
  for (const { from, to } of pairs) REPEAT[from.dataset.action as Action]?.(from, to);
}
