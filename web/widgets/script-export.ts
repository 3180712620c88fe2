import { html, nothing } from "lit";
import { ownScript } from "../hosts/own-script.js";
import { start } from "../locales/start.js";
import type { Content } from "./controls.js";
import type { Widget } from "./widget.js";

/** An export that carries codetree.js, which the site loads only then. Asking again tries again. */
export class ScriptExport {
  readonly #host: Widget;
  #status: "idle" | "loading" | "failed" = "idle";

  constructor(host: Widget) {
    this.#host = host;
  }

  async run(save: (script: string) => void): Promise<void> {
    if (this.#status === "loading") return;
    this.#show("loading");
    const script = await ownScript().catch(() => undefined);
    this.#show(script === undefined ? "failed" : "idle");
    if (script !== undefined) save(script);
  }

  get notice(): Content {
    const { tr } = this.#host.env;
    if (this.#status === "failed") return html`<p class="error" role="alert">${tr.t(start.pieceFailed)}</p>`;
    return this.#status === "loading" ? html`<p class="hint" role="status">${tr.t(start.loading)}</p>` : nothing;
  }

  #show(status: "idle" | "loading" | "failed"): void {
    this.#status = status;
    this.#host.requestUpdate();
  }
}
