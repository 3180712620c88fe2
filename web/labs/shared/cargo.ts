// Carrying the reader's data to another lab. No lab knows another's state: each offers a Cargo and receives one.
import { html, nothing } from "lit";
import { shared } from "../../locales/shared.js";
import type { Phrase } from "../../types/phrase.js";
import { button, type Content } from "../../widgets/controls.js";
import { fitGrid } from "../../widgets/grid-editor.js";
import type { Cargo, Destination, Env } from "../../widgets/widget.js";
import { type CoderState, encoding } from "./coder-state.js";
import { rowsOf, type SourceInput, type SourceState } from "./source-input.js";

const hasSource = ({ source, text }: Cargo): boolean => Boolean(source ?? text);

const USES: Readonly<Record<Destination, (cargo: Cargo) => boolean>> = {
  build: hasSource,
  inspect: ({ code }) => code !== undefined,
  sequences: hasSource,
  measure: hasSource,
  compress: ({ text }) => Boolean(text),
  homework: (cargo) => hasSource(cargo) || cargo.code !== undefined,
};

interface OnwardWords {
  caption?: string;
  /** Adds a button to the lab's own other tabs. */
  own?: Phrase;
}

/** A button for each other lab that can use the cargo. Only the site has other labs. */
export function onward(
  env: Env,
  from: Destination,
  cargo: Cargo | undefined,
  { caption = env.tr.t(shared.onward), own }: OnwardWords = {},
): Content {
  const { carry } = env;
  if (!carry || !cargo) return nothing;
  const destinations = (Object.keys(USES) as Destination[]).filter((lab) => (lab !== from || own) && USES[lab](cargo));
  if (destinations.length === 0) return nothing;
  return html`<div class="onward no-print" role="group" aria-label=${caption}>
    <span class="caption" aria-hidden="true">${caption}</span>
    ${destinations.map((lab) => button(env, (lab === from && own) || shared[`${lab}It`], () => carry(lab, cargo), "chip"))}
  </div>`;
}

/** Undefined while the source cannot be read. */
export function sourceCargo(state: SourceState, { fresh }: SourceInput, coder?: CoderState): Cargo | undefined {
  if (!fresh) return undefined;
  if (state.mode === "text") return { text: state.text };
  const text = coder?.typed === "text" && !coder.preset ? coder.value : undefined;
  return { source: { symbols: fresh.symbols, weights: fresh.weights }, text: text || undefined };
}

export function receivedSource({ source, text = "" }: Cargo): SourceState {
  const blank = { rows: [], text: "", pasted: "" };
  if (!source) return { ...blank, mode: "text", text };
  const rows = rowsOf(source);
  return fitGrid(source.symbols)
    ? { ...blank, mode: "table", rows }
    : { ...blank, mode: "paste", pasted: JSON.stringify(rows) };
}

/** A text that was counted needs no message: the coder follows it. */
export const receivedMessage = ({ source, text }: Cargo): CoderState => encoding(source && text);
