// The two walks over a chain: its law from step to step, and the coding of a text.
import { markov } from "../../locales/markov.js";
import { approximate } from "../../locales/numbers.js";
import { sequences } from "../../locales/sequences.js";
import { visible } from "../../locales/signs.js";
import { terms } from "../../locales/terms.js";
import type { Translator } from "../../locales/translator.js";
import type { Exact, MarkovCoded, MarkovSource } from "../../types/index.js";
import type { SlideLine, SlideTable } from "../../widgets/steps/slide.js";
import { stepsDone } from "../../widgets/steps/stepper.js";
import type { StripModel } from "../../widgets/strip.js";
import { symbolCell, type TableModel } from "../../widgets/table.js";
import { separatorOf } from "../shared/coder.js";
import type { GraphView } from "./markov-graph.js";
import { passage } from "./passage.js";

const MOST_LISTED = 4;
const MOST_COLUMNS = 40;

export interface Moment {
  sentence: string;
  view: GraphView;
  lines?: SlideLine[];
  table: SlideTable;
}

export interface Walk {
  title: string;
  count: number;
  at(step: number | null): Moment;
  /** The first `done` steps. */
  trace(done: number): TableModel | StripModel;
}

const firstFew = (items: string[]): string[] =>
  items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED), "…"] : items;

export const lawText = (tr: Translator, law: readonly Exact[]): string =>
  `(${tr.list(firstFew(law.slice(0, MOST_LISTED + 1).map((each) => tr.exact(each))))})`;

function likeliest(law: readonly Exact[]): number {
  const shares = law.map(approximate);
  return shares.indexOf(Math.max(...shares));
}

export function lawWalk(tr: Translator, chain: MarkovSource, steps: number, chosen: number | undefined): Walk {
  const { states, matrix, laws = [], law = [], stationary } = chain;
  const count = laws.length - 1;
  const table = (done: number, most = MOST_COLUMNS): TableModel => ({
    name: tr.t(markov.lawWalk),
    columns: [
      { title: "n", look: "number" },
      ...states.slice(0, most).map((state) => ({ title: visible(state), verbatim: true, look: "number" as const })),
      ...(states.length > most ? [{ title: "…" }] : []),
    ],
    // The core lists only the first laws, and the last.
    count: done + 1 + Number(done === count && steps > count),
    row: (row) => [
      String(row > count ? steps : row),
      ...(laws[row] ?? law).slice(0, most).map((each) => tr.exact(each)),
      ...(states.length > most ? ["…"] : []),
    ],
    whole: () => table(done, states.length),
  });
  const sentence = (step: number | null, done: number, focus: number): string => {
    if (step === null)
      return `${tr.t(markov.lawDone, { count: steps, law: lawText(tr, law) })} ${stationary ? tr.t(markov.lawLimit, { law: lawText(tr, stationary) }) : ""}`;
    const [before, now = []] = [laws[done - 1], laws[done]];
    if (!before) return tr.t(markov.lawStart, { law: lawText(tr, now) });
    const products = before.flatMap((share, from) => {
      const move = matrix[from]?.[focus] ?? "0";
      return share === "0" || move === "0" ? [] : `${tr.exact(share)} × ${tr.exact(move)}`;
    });
    const total = now[focus] ?? "0";
    const sum = products.length > 0 ? `${firstFew(products).join(" + ")} ${tr.equals(total)} ${tr.exact(total)}` : "0";
    return tr.t(markov.lawStep, { state: states[focus], sum });
  };
  return {
    title: tr.t(markov.lawWalk),
    count,
    trace: table,
    at: (step) => {
      const done = stepsDone(step, count);
      const before = step === null ? undefined : laws[done - 1];
      const now = step === null ? law : (laws[done] ?? []);
      const focus = chosen ?? likeliest(now);
      const model = table(count, MOST_LISTED);
      return {
        sentence: sentence(step, done, focus),
        view: {
          focus,
          law: now,
          reached: before && focus,
          isLit: (from, to) => to === focus && (before?.[from] ?? "0") !== "0",
        },
        table: { model, known: step === null ? model.count : done + 1, marked: step === null ? [] : [done] },
      };
    },
  };
}

export function codingWalk(
  tr: Translator,
  { states, matrix }: MarkovSource,
  { steps, digits }: MarkovCoded,
  decodes: boolean,
  focus = 0,
): Walk {
  const count = steps.length;
  const stateAt = (at: number): string => visible(states[steps[at]?.next ?? -1] ?? "");
  const table: TableModel = {
    name: tr.t(markov.codingWalk),
    columns: [{ title: tr.t(markov.state) }, { title: tr.t(markov.next) }, { title: tr.t(terms.bits), look: "mono" }],
    count,
    row: (index) => {
      const { state = null, next = 0, codeword } = steps[index] ?? {};
      return [state === null ? "—" : symbolCell(states[state]), symbolCell(states[next]), codeword || "ε"];
    },
  };
  const sentence = (move: MarkovCoded["steps"][number] | undefined): string => {
    if (!move) return tr.t(markov.codingStart);
    const { state, next, codeword } = move;
    const coded = decodes ? markov.decode : markov.encode;
    return tr.t(state === null ? markov.first : codeword ? coded : markov.certain, {
      state: states[state ?? -1],
      next: states[next],
      probability: matrix[state ?? -1]?.[next],
      codeword,
    });
  };
  return {
    title: `${tr.t(markov.name)} · ${tr.t(decodes ? sequences.decoding : sequences.encoding)}`,
    count,
    trace: (done) => ({
      name: table.name,
      count: done,
      piece: (at) => ({ top: stateAt(at), bottom: steps[at]?.codeword || "ε", identity: at }),
    }),
    at: (step) => {
      const done = stepsDone(step, count);
      const move = step === null ? undefined : steps[done - 1];
      const from = move ? done - 1 : done;
      const lines = [
        { label: tr.t(terms.text), text: passage(stateAt, from, done, decodes ? done : count, separatorOf(states)) },
        {
          label: tr.t(terms.bits),
          text: passage((at) => steps[at]?.codeword ?? "", from, done, decodes ? count : done),
        },
      ];
      return {
        sentence: step === null ? tr.t(markov.codingDone, { count, bits: digits.length }) : sentence(move),
        view: {
          focus: move?.state ?? move?.next ?? focus,
          reached: move?.next,
          isLit: (state, next) => state === move?.state && next === move.next,
        },
        lines: decodes ? lines.reverse() : lines,
        table: { model: table, known: done, marked: move ? [from] : [] },
      };
    },
  };
}
