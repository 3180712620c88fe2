// Every coder by its name, from anywhere on the site.
import { html, render } from "lit";
import { app } from "../locales/app.js";
import { adaptiveNames, coderFamilies, coderNames, integerNames, symbolCodes } from "../locales/coder-names.js";
import { common } from "../locales/common.js";
import { methodNames } from "../locales/terms.js";
import type { Translator } from "../locales/translator.js";
import type { Phrase } from "../types/phrase.js";
import { iconButton } from "../widgets/icons.js";

type Names = Readonly<Record<string, Phrase | string>>;

const WITH_SETTINGS: Readonly<Record<string, Names>> = {
  arithmetic: { arithmetic: coderNames.arithmetic, ...adaptiveNames },
  integers: integerNames,
};

export function showCoderIndex(opener: Element, tr: Translator, onPick: (lab: string, method: string) => void): void {
  const page = opener.closest(".page");
  // The button may be pressed again while this piece loads.
  if (!page || page.querySelector(".coder-index")) return;
  const dialog = document.createElement("dialog");
  const family = (lab: string, title: Phrase, names: Names) => {
    const entry = ([method, name]: [string, Phrase | string]) => {
      const pick = (): void => {
        dialog.close();
        onPick(lab, method);
      };
      return html`<li><button type="button" class="quiet" @click=${pick}>${typeof name === "string" ? name : tr.t(name)}</button></li>`;
    };
    return html`<section><h3>${tr.t(title)}</h3><ul>${Object.entries(names).map(entry)}</ul></section>`;
  };
  const sequences = coderFamilies.map(({ title, methods }) =>
    family(
      "sequences",
      title,
      Object.assign({}, ...methods.map((name) => WITH_SETTINGS[name] ?? { [name]: coderNames[name] })),
    ),
  );
  render(
    html`<div class="panel-head"><h2>${tr.t(app.coders)}</h2>${iconButton("close", tr.t(common.close), () => dialog.close())}</div>
      <div>${family("build", symbolCodes, methodNames)}${sequences}</div>`,
    dialog,
  );
  dialog.className = "coder-index";
  dialog.setAttribute("aria-label", tr.t(app.coders));
  dialog.addEventListener("close", () => dialog.remove());
  page.append(dialog);
  dialog.showModal();
}
