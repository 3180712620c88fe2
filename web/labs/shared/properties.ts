import { html, nothing } from "lit";
import { shared } from "../../locales/shared.js";
import type { Phrase } from "../../types/phrase.js";
import { type Content, verdictBadge } from "../../widgets/controls.js";
import type { Env } from "../../widgets/widget.js";

export interface Property {
  name: Phrase;
  definition: string;
  /** Null where it is not defined. */
  holds: boolean | null;
  /** The evidence, when it does not hold. */
  witness?: Content;
}

export function propertyList(env: Env, properties: readonly Property[]): Content {
  return html`<ul class="properties">${properties.map(
    ({ name, definition, holds, witness }) => html`<li>
      <div class="property"><h3>${env.tr.t(name)}</h3>${holds === null ? html`<span class="badge">—</span>` : verdictBadge(env, holds)}</div>
      <p class="hint"><i>${env.tr.t(shared.definition)}</i> ${definition}</p>
      ${holds === false && witness ? html`<div class="witness">${witness}</div>` : nothing}
    </li>`,
  )}</ul>`;
}
