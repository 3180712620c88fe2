// What each tab of Measure hands on, and what it makes of a source that it is handed.
import { nothing } from "lit";
import { attempt, CodetreeError } from "../../api/error.js";
import { measure } from "../../locales/measure.js";
import { shared } from "../../locales/shared.js";
import type { Content } from "../../widgets/controls.js";
import { filledRows, fitGrid, trimSymbol } from "../../widgets/grid-editor.js";
import type { Cargo, Env } from "../../widgets/widget.js";
import { onward, receivedSource } from "../shared/cargo.js";
import { comfortableLength } from "./controls.js";
import type { MeasureState } from "./state.js";

type Tab = MeasureState["method"];
type Law = NonNullable<Cargo["source"]>;

/** A larger joint table could not be edited by hand. */
const MOST_JOINT_SYMBOLS = 40;

/** `name` tells which law it is, in a tab that has two. */
export function onwardFrom(env: Env, tab: Tab, cargo: Cargo | undefined, name?: string): Content {
  return onward(env, "measure", cargo && { ...cargo, tab }, {
    caption: name && env.tr.t(measure.onwardWith, { name }),
    own: tab === "entropy" ? measure.compareIt : shared.measureIt,
  });
}

/** Nothing unless `rows` are known to be good. */
export function lawsOnward(env: Env, tab: Tab, rows: string[][], areGood: boolean): Content {
  if (!areGood) return nothing;
  const laws = filledRows(rows).map((row) => rows[row] ?? []);
  const symbols = laws.map(([symbol = ""]) => trimSymbol(symbol));
  return ["p", "q"].map((name, law) =>
    onwardFrom(env, tab, { source: { symbols, weights: laws.map((row) => row[law + 1] ?? "") }, laws }, name),
  );
}

const againstUniform = ({ symbols, weights }: Law): string[][] =>
  symbols.map((symbol, index) => [symbol, weights[index] ?? "", `1/${symbols.length}`]);

/** The source sent through a channel without noise: Y is X. */
function noiselessTable({ symbols, weights }: Law): string {
  const labels = symbols.map((symbol) => (/^[\p{L}\d]+$/u.test(symbol) ? symbol : `"${symbol.replaceAll('"', '""')}"`));
  const rows = labels.map((label, x) => [label, ...weights.map((weight, y) => (x === y ? weight : "0"))]);
  return [["X\\Y", ...labels], ...rows].map((row) => row.join("\t")).join("\n");
}

/** The changes to each tab that can use the cargo, at a length that it can work out at once. The last is to be shown. */
export function receivingTabs({ ct }: Env, cargo: Cargo): [Tab, object][] {
  const counted = cargo.source ?? attempt(() => ct.countSymbols(cargo.text ?? ""));
  const law = counted instanceof CodetreeError ? undefined : counted;
  const letters = law?.symbols.length ?? 0;
  const hasTypes = letters <= (ct.limits()["limit-type-letters"] ?? 0);
  const length = Math.min(20, comfortableLength(letters));
  const one = { source: receivedSource(cargo), groups: [], sequence: "", length };
  const two = law && fitGrid(law.symbols) && { rows: cargo.laws ?? againstUniform(law), pasted: undefined, length };
  const changes: Record<Tab, object | false | undefined> = {
    joint: law && letters <= MOST_JOINT_SYMBOLS && { table: noiselessTable(law), options: undefined },
    typical: hasTypes && one,
    lossy: hasTypes && one,
    test: hasTypes && two,
    divergence: two,
    entropy: one,
  };
  return Object.entries(changes).filter((entry): entry is [Tab, object] => entry[0] !== cargo.tab && Boolean(entry[1]));
}
