import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { htmlPage, inlineScript, scriptSnippet, tag } from "../hosts/markup.js";
import type { SharedSheet } from "../labs/lab.js";
import { common } from "../locales/common.js";
import { share } from "../locales/share.js";
import { button, type Content, checkbox, segmented, textField } from "../widgets/controls.js";
import "../widgets/copy-box.js";
import { download, fileName } from "../widgets/files.js";
import { iconButton } from "../widgets/icons.js";
import { ScriptExport } from "../widgets/script-export.js";
import { element, input, Widget } from "../widgets/widget.js";
import { fragmentOf, partOnShow } from "./address.js";
import { labs, labTitles } from "./labs.js";
import { type Snapshot, writeFragment } from "./link.js";

type Form = "link" | "frame" | "script" | "file";

const FALLBACK_HEIGHT = 640;

const sheetOf = ({ lab, state }: Snapshot): SharedSheet | undefined => labs[lab]?.sheet?.(state);

/** Only the part on show is shared, and never a teacher's tools. */
function shareable(snapshot: Snapshot): Snapshot {
  const assignment = sheetOf(snapshot)?.assignment;
  if (assignment) return { lab: snapshot.lab, state: { method: "assignment", assignment: { assignment } }, panels: [] };
  const state = partOnShow(snapshot.state);
  return { lab: snapshot.lab, state, language: snapshot.language, fractions: snapshot.fractions };
}

/** The Share button and its dialog. */
@element("ct-share")
export class ShareDialog extends Widget {
  @input() snapshot!: () => Snapshot;
  @state() private shared: Snapshot | undefined;
  @state() private form: Form = "link";
  @state() private site = location.href.split("#")[0] ?? "";
  readonly #export = new ScriptExport(this);

  async #open(): Promise<void> {
    this.shared = shareable(this.snapshot());
    await this.updateComplete;
    this.querySelector("dialog")?.showModal();
  }

  #change(changes: Partial<{ shared: Snapshot | undefined; form: Form; site: string }>): void {
    Object.assign(this, changes);
  }

  #title(shared: Snapshot): string {
    return sheetOf(shared)?.title(this.tr.language) ?? `Codetree · ${this.tr.t(labTitles[shared.lab] ?? share.title)}`;
  }

  #text(shared: Snapshot): string | undefined {
    const { lab, state, language, fractions, panels, readOnly } = shared;
    const fragment = fragmentOf(
      this.form === "script" ? { lab, state } : { ...shared, embed: this.form === "frame" || undefined },
    );
    if (fragment === undefined) return undefined;
    const link = `${this.site}#${fragment}`;
    if (this.form === "link") return link;
    if (this.form === "frame") {
      // Few platforms resize a frame, so it starts as tall as its preview.
      const height = sheetOf(shared)
        ? 900
        : Math.max(240, (this.querySelector(".preview")?.scrollHeight ?? FALLBACK_HEIGHT) + 16);
      return tag("iframe", {
        src: link,
        title: this.#title(shared),
        width: "100%",
        height: String(height),
        frameborder: "0",
        allow: "clipboard-write; fullscreen",
      });
    }
    const script = `${this.site.replace(/\?.*/, "").replace(/(?<=[^/]\/)[^/]*\.html?$|\/?$/, (end) => (end.includes(".") ? "" : "/"))}codetree.js`;
    return sheetOf(shared)
      ? scriptSnippet(script, "codetree-homework", { assignment: fragment })
      : scriptSnippet(script, "codetree-playground", {
          panels: panels?.join(" "),
          readonly: readOnly,
          language,
          fractions,
          state: fragment,
        });
  }

  #saveFile(shared: Snapshot): void {
    const title = this.#title(shared);
    const page = tag("codetree-page", {
      state: writeFragment({ ...shared, embed: shared.panels !== undefined || undefined }),
    });
    void this.#export.run((script) =>
      download(
        `${fileName(title)}.html`,
        htmlPage(title, this.tr.language, `${page}\n${inlineScript(script)}`),
        "text/html",
      ),
    );
  }

  #panelChoices(shared: Snapshot): Content {
    const { env } = this;
    const all = Object.entries(labs[shared.lab]?.panels ?? {});
    if (all.length < 2) return nothing;
    const names = all.map(([name]) => name);
    const shown = shared.panels ?? names;
    const choose = (panels: string[]): void =>
      this.#change({ shared: { ...shared, panels: panels.length === names.length ? undefined : panels } });
    return html`<fieldset><legend class="caption">${this.tr.t(share.show)}</legend>
      <div class="row">
        ${button(env, share.everything, () => choose(names))}
        ${button(env, share.pictureAlone, () => choose(names.includes("tree") ? ["tree", ...(shared.lab === "inspect" ? [] : ["steps"])] : ["plot"]))}
        ${checkbox(env, share.readOnly, shared.readOnly ?? false, (readOnly) => this.#change({ shared: { ...shared, readOnly: readOnly || undefined } }))}
      </div>
      <div class="row">${all.map(([name, title]) => checkbox(env, title, shown.includes(name), (checked) => choose(names.filter((each) => (each === name ? checked : shown.includes(each))))))}</div>
    </fieldset>`;
  }

  #output(shared: Snapshot): Content {
    const { env, tr, form } = this;
    if (form === "file")
      return html`<div class="row">${button(env, common.download, () => this.#saveFile(shared), "primary")}</div>${this.#export.notice}`;
    const text = this.#text(shared);
    const isLocal = /^(?:file:|about:|blob:|https?:\/\/(?:localhost|127\.|\[::1\]))/.test(location.href);
    return html`${isLocal ? html`<p class="callout">${tr.t(share.localSite)}</p>${textField(env, { label: share.site, value: this.site, look: "wide", onChange: (site) => this.#change({ site }) })}` : nothing}
      ${text === undefined ? html`<p class="error" role="alert">${tr.t(share.tooLarge)}</p>` : html`<ct-copy .env=${env} .label=${tr.t(share[form])} .text=${text}></ct-copy>`}`;
  }

  #preview({ lab, state, panels, readOnly }: Snapshot): Content {
    const sheet = sheetOf({ lab, state });
    if (sheet) return sheet.preview(this.env);
    const theme = this.closest<HTMLElement>(".app")?.dataset.theme;
    return html`<codetree-playground .state=${this.memo("fragment", [state], () => writeFragment({ lab, state }))} .panels=${panels?.join(" ")} .readOnly=${readOnly ?? false}
      .language=${this.tr.language} .fractions=${this.tr.fractions} .theme=${theme}></codetree-playground>`;
  }

  #dialog(shared: Snapshot): TemplateResult {
    const { env, tr, form } = this;
    const { link, frame, script, file } = share;
    return html`<dialog aria-label=${tr.t(share.title)} @close=${() => this.#change({ shared: undefined })}><div class="stack">
      <div class="panel-head"><h2>${tr.t(share.title)}</h2>${iconButton("close", tr.t(common.close), () => this.querySelector("dialog")?.close())}</div>
      ${this.#panelChoices(shared)}
      <div class="row">${segmented(env, { label: share.form, choices: { link, frame, script, file }, value: form, onChange: (chosen) => this.#change({ form: chosen }) })}
        <span class="hint">${tr.t(form === "link" && sheetOf(shared) ? share.assignmentLinkHint : share[`${form}Hint`])}</span></div>
      ${this.#output(shared)}
      <h3>${tr.t(share.preview)}</h3>
      <div class="preview" role="group" tabindex="0" aria-label=${tr.t(share.preview)}>${this.#preview(shared)}</div>
    </div></dialog>`;
  }

  protected override render(): TemplateResult {
    return html`${button(this.env, share.title, () => void this.#open(), "primary")}${this.shared ? this.#dialog(this.shared) : nothing}`;
  }
}
