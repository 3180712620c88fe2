// Widgets say when the change that they are about to make takes data away. The playground then offers it back.

export type Loss = "removed" | "cleared" | "example" | "pasted" | "opened" | "carried" | "replaced" | "dragged";

export const LOSS_EVENT = "ct-loss";

/** Call it just before the change. It does not leave its own playground. */
export function announceLoss(from: EventTarget | null, loss: Loss): void {
  from?.dispatchEvent(new CustomEvent(LOSS_EVENT, { detail: loss, bubbles: true }));
}

/** Ctrl+Z or ⌘Z, with or without Shift. A text field has its own, unless `evenInText`. */
export function isUndoKey(event: KeyboardEvent, evenInText = false): boolean {
  const [target] = event.composedPath();
  const isText = target instanceof Element && target.matches("textarea, [type=text], [type=number], [type=search]");
  return (event.ctrlKey || event.metaKey) && !event.altKey && /^z$/i.test(event.key) && (evenInText || !isText);
}
