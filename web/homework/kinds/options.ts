// The editor of a question's options, and of a teacher's other prose.

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { wordingIn } from "../../documents/wording.js";
import { choosing, optionLetter } from "../../locales/choosing.js";
import type { TaskInfo, Wording } from "../../types/index.js";
import { type Content, errorNotice } from "../../widgets/controls.js";
import { iconButton } from "../../widgets/icons.js";
import { announceLoss } from "../../widgets/loss.js";
import "../../widgets/long-text.js";
import type { Env } from "../../widgets/widget.js";
import type { Kind } from "./kind.js";

const FEWEST = 2;
const MOST = 26;

let tasks: TaskInfo[] | undefined;

/** The name of the parameter that says which options are right. */
function picksOf({ ct }: Env, task: string): string | undefined {
  tasks ??= ct.tasks();
  return tasks.find((each) => each.task === task)?.schema.parameters.find(({ kind }) => kind === "picks")?.name;
}

/** A text kept in both languages stays so: only the one on show is changed. */
function wordingArea(
  env: Env,
  label: string,
  wording: Wording,
  rows: number,
  onChange: (wording: Wording) => void,
): Content {
  const { language } = env.tr;
  const text = typeof wording === "object" ? (wording[language] ?? "") : wording;
  const change = (typed: string): void =>
    onChange(typeof wording === "object" ? { ...wording, [language]: typed } : typed);
  return html`<ct-text .env=${env} .label=${label} .rows=${rows} .value=${text} .placeholder=${wordingIn(language, wording)} .onChange=${change}></ct-text>`;
}

function optionsIn(value: unknown): Wording[] {
  const given: unknown[] = Array.isArray(value) ? value : typeof value === "string" ? value.split("\n") : [];
  return Array.from({ length: Math.max(FEWEST, given.length) }, (_, index) => {
    const option = given[index] ?? "";
    return typeof option === "object" ? (option as Wording) : String(option);
  });
}

/** A file may name the options by their letters. */
function picksIn(value: unknown, count: number): number[] {
  const names: string[] =
    String(value ?? "")
      .toUpperCase()
      .match(/\w+/g) ?? [];
  return [...Array(count).keys()].filter(
    (index) => names.includes(String(index)) || names.includes(optionLetter(index)),
  );
}

export const options: Kind = {
  edit(env, { schema, words, value, question, error, others, onPatch }) {
    const { tr } = env;
    const list = optionsIn(value);
    const picksName = others && picksOf(env, question.task);
    const right = picksName ? picksIn(question[picksName], list.length) : [];
    const change = (changed: Wording[], picked = right): void => {
      const isUntouched = changed.length <= FEWEST && !changed.some((option) => wordingIn(tr.language, option));
      onPatch({
        [schema.name]: isUntouched ? "" : changed,
        ...(picksName && { [picksName]: picked.length > 0 ? picked : "" }),
      });
    };
    const row = (wording: Wording, index: number): Content => {
      const letter = optionLetter(index);
      const name = tr.t(choosing.option, { letter });
      const rest = right.filter((each) => each !== index);
      const toggle = (): void => change(list, right.includes(index) ? rest : [...rest, index].sort((a, b) => a - b));
      const remove = (): void =>
        change(
          list.filter((_, place) => place !== index),
          rest.map((each) => (each > index ? each - 1 : each)),
        );
      const field = wordingArea(env, name, wording, 1, (typed) =>
        change(list.map((each, place) => (place === index ? typed : each))),
      );
      const tick = html`<label class="check"><input type="checkbox" aria-label=${tr.t(choosing.isRight, { letter })}
        .checked=${live(right.includes(index))} ?disabled=${env.readOnly} @change=${toggle} />${tr.t(choosing.right)}</label>`;
      return html`<div class="option-row">${field}${picksName ? tick : nothing}
        ${iconButton(
          "close",
          tr.t(choosing.remove, { letter }),
          (event) => {
            announceLoss(event.target, "removed");
            remove();
          },
          env.readOnly || list.length <= FEWEST,
        )}</div>`;
    };
    return html`<fieldset class="parameter"><legend>${tr.t(words.label)}</legend>${list.map(row)}${errorNotice(env, error)}
      <div class="row"><button type="button" ?disabled=${env.readOnly || list.length >= MOST} @click=${() => change([...list, ""])}>${tr.t(choosing.add)}</button></div></fieldset>`;
  },
};

/** They are ticked beside the options. */
export const picks: Kind = {
  edit: (env, { error }) => (error ? html`<div class="parameter">${errorNotice(env, error)}</div>` : nothing),
};

export const prose: Kind = {
  edit: (env, { words, value, error, onChange }) =>
    html`<div class="parameter">${wordingArea(env, env.tr.t(words.label), (value ?? "") as Wording, 4, onChange)}${errorNotice(env, error)}</div>`,
};
