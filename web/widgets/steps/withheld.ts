import { html, nothing } from "lit";
import { common } from "../../locales/common.js";
import { button, type Content } from "../controls.js";
import type { Env } from "../widget.js";

/** Hides what would give the end away for as long as there is a way to `finish`. It keeps its room, so nothing jumps. */
export function withheld(env: Env, content: Content, finish: (() => void) | undefined): Content {
  return html`<div class="outcome ${finish ? "withheld" : ""}"><div>${content}</div>
    ${finish ? html`<p><span class="hint">${env.tr.t(common.withheld)}</span> ${button(env, common.reveal, finish, "quiet")}</p>` : nothing}</div>`;
}

/** The known part of a word in a monospace font, as wide as the whole will be. */
export const inRoomOf = (word: string, known: string): string => known.padEnd(word.length, "\u00a0");
