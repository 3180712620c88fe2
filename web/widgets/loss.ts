// Widgets say when the change that they are about to make takes data away. The playground then offers it back.

export type Loss = "removed" | "cleared" | "example" | "pasted" | "opened" | "carried" | "replaced";

export const LOSS_EVENT = "ct-loss";

/** Call it just before the change. It does not leave its own playground. */
export function announceLoss(from: EventTarget | null, loss: Loss): void {
  from?.dispatchEvent(new CustomEvent(LOSS_EVENT, { detail: loss, bubbles: true }));
}
