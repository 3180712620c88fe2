import { html, nothing } from "lit";
import { common } from "../locales/common.js";
import type { Translator } from "../locales/translator.js";
import type { Phrase } from "../types/phrase.js";
import type { Content } from "./controls.js";

export function panel(title: string, content: Content, tools: Content = nothing, id = ""): Content {
  return html`<section class="panel" data-panel=${id}><div class="panel-head"><h2>${title}</h2>${tools}</div>${content}</section>`;
}

/** A folded explanation, for the foot of a panel. */
export function helpNote(tr: Translator, text: Phrase | undefined, onToggle?: () => void): Content {
  return text
    ? html`<details class="help" @toggle=${onToggle}><summary>${tr.t(common.help)}</summary><p>${tr.t(text)}</p></details>`
    : nothing;
}
