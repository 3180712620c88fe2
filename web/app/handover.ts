// Puts the live page in the place of the pre-rendered one, with whatever the reader did there while it loaded.
import { drawn } from "../widgets/drawn.js";
import { hurryWaiting } from "../widgets/later.js";

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Both pages have the same, in the same order. */
const controlsIn = (root: ParentNode): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>("a, button, summary, input, textarea, select"),
];

function wasEdited(control: Element): control is Field {
  if (control instanceof HTMLSelectElement) return control.selectedIndex > 0;
  return "defaultValue" in control && (control as Field).value !== control.defaultValue;
}

function copyCaret(from: Element | undefined, to: Element | undefined): void {
  const { selectionStart = null, selectionEnd = null } = (from ?? {}) as Partial<HTMLInputElement>;
  if (selectionStart !== null) (to as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
}

/** Ends within the task, so no frame and no keystroke falls between the two pages. */
export async function handOver(still: Element, focused: Element | null, live: ParentNode): Promise<void> {
  await drawn(live);
  hurryWaiting();
  await drawn(live);
  // A link was followed, so the live page shows something else.
  if (location.hash.length > 1) return;
  const [before, after] = [controlsIn(still), controlsIn(live)];
  for (const [index, control] of before.entries()) {
    const field = after[index] as Field | undefined;
    if (!field || !wasEdited(control)) continue;
    field.value = control.value;
    for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
    await drawn(live);
  }
  const place = before.indexOf(focused as HTMLElement);
  after[place]?.focus({ preventScroll: true });
  copyCaret(before[place], after[place]);
  // The gate notes each control's last press, since a reader who sees nothing happen presses again.
  const presses = before.flatMap(({ dataset: { pressed } }, index) =>
    pressed ? { time: Number(pressed), index } : [],
  );
  for (const { index } of presses.sort((a, b) => a.time - b.time)) {
    if (after[index]?.isConnected) after[index].click();
    await drawn(live);
  }
}
