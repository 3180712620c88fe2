// One coder hands a text to another. The lab that holds them both opens it.
import { announceLoss } from "../../widgets/loss.js";

export const PASS_TEXT_EVENT = "ct-pass-text";

export type PassedText = CustomEvent<{ method: string; text: string }>;

export function passText(from: EventTarget, method: string, text: string): void {
  announceLoss(from, "carried");
  from.dispatchEvent(new CustomEvent(PASS_TEXT_EVENT, { detail: { method, text }, bubbles: true }));
}
