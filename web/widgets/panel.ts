import { html, nothing } from "lit";
import type { Content } from "./controls.js";

export function panel(title: string, content: Content, tools: Content = nothing, id = ""): Content {
  return html`<section class="panel" data-panel=${id}><div class="panel-head"><h2>${title}</h2>${tools}</div>${content}</section>`;
}
