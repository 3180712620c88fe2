import { significant, threeDecimals } from "../audit/answers.js";
import { sizeOf } from "../audit/bands.js";
import { byEachRoute, logSlips, total } from "../audit/routes.js";
import { casesOf } from "../examples.js";
import { ratio, toNumber, toText } from "../reference/fractions.js";
import { lawOf } from "../reference/laws.js";
import {
  entropyOf,
  entropyRate,
  huffmanLength,
  matrixOf,
  meanLength,
  stationary,
  stepped,
} from "../reference/markov.js";
import { decimal } from "../reference/typing.js";

const work = sizeOf("matrix", "states", 3);
const exactly = (law) => ({ law: law.map(toText).join(" ; ") });
const rounded = (law) => ({ law: law.map((share) => significant(toNumber(share), 3).value).join(" ") });
const shares = ({ matrix }) => stationary(matrixOf(matrix));
const uniform = ({ matrix }) => exactly(matrix.map(() => ratio(1, matrix.length)));
const plainMean = ({ matrix }, ofRow) => total(matrixOf(matrix).map(ofRow)) / matrix.length;
const rowLength = (row) => toNumber(huffmanLength(row));

function lawAfter({ matrix, states, start, startLaw, steps }) {
  const first = startLaw ? lawOf(startLaw) : states.map((state) => ratio(state === start ? 1 : 0));
  return Array.from({ length: steps }).reduce((law) => stepped(matrixOf(matrix), law), first);
}

const weighted = (posed, ofRow) =>
  total(
    shares(posed).map((share, state) =>
      threeDecimals(threeDecimals(toNumber(share)) * ofRow(matrixOf(posed.matrix)[state])),
    ),
  );

const variations = [
  { matrix: { random: { symbols: 4 } } },
  { states: "rain, sun" },
  { matrix: ";u;v\nu;0,9;0,1\nv;0,5;0,5" },
];
const FOUR = [
  [0.5, 0.5, 0, 0],
  [0, 0, 0.25, 0.75],
  [0.625, 0.375, 0, 0],
  [0, 0, 0.5, 0.5],
];
const COVER = [
  [0.5, 0.25, 0.25],
  [0.25, 0.5, 0.25],
  [0, 0.5, 0.5],
];

export default {
  "markov-stationary": {
    work,
    routes: (posed) => ({ "three digits": rounded(shares(posed)) }),
    slips: (posed) => ({ uniform: uniform(posed) }),
    shortcuts: { uniform, "the first row": ({ matrix }) => ({ law: matrix[0].join(" ") }) },
    solve: (posed) => exactly(shares(posed)),
    variations,
    examples: casesOf("law")(
      { task: "markov-stationary", matrix: FOUR },
      ["5/19, 4/19, 4/19, 6/19", "correct"],
      ["π = (0,263 ; 0,211 ; 0,211 ; 0,316)", "correct"],
      ["D: 6/19, A: 5/19, B: 4/19, C: 4/19", "correct"],
      ["π(B) = π(C) = 4/19, π(A) = 5/19 et π(D) = 6/19", "correct"],
      ["26.3% 21.1% 21.1% 31.6%", "correct"],
      ["π4 = 6/19; π1 = 5/19; π2 = 4/19; π3 = 4/19", "correct"],
      ["π(2) = (0,263... ; 0,211... ; 0,211... ; 0,316...)", "correct"],
      ["π4 = 5/19; π1 = 4/19; π2 = 4/19; π3 = 6/19", "wrong wrong-share"],
      ["5/19 4/19 6/19 4/19", "wrong wrong-share"],
      ["5/19 4/19 4/19", "unreadable law-size"],
      ["0.26 0.21 0.21 0.32", "correct"],
    ),
  },
  "markov-law": {
    work,
    routes: (posed) => ({ "three digits": rounded(lawAfter(posed)) }),
    slips: (posed) => ({ "a step short": exactly(lawAfter({ ...posed, steps: posed.steps - 1 })) }),
    shortcuts: { uniform, "the stationary law": (posed) => exactly(shares(posed)) },
    solve: (posed) => exactly(lawAfter(posed)),
    variations: [...variations, { steps: 3, startLaw: "0.5 0.25 0.25" }],
    examples: casesOf("law")(
      { task: "markov-law", matrix: FOUR, start: "B" },
      ["5/32 3/32 3/8 3/8", "correct"],
      ["0 0 0.25 0.75", "wrong wrong-share"],
    ),
  },
  "markov-entropy-rate": {
    work,
    routes: (posed) => byEachRoute((entropy) => weighted(posed, (row) => entropy(row.map(toNumber).filter(Boolean)))),
    slips: (posed) => ({
      ...logSlips(entropyRate(matrixOf(posed.matrix))),
      "no memory": entropyOf(shares(posed)),
      "a plain mean": plainMean(posed, entropyOf),
    }),
    solve: ({ matrix }) => decimal(entropyRate(matrixOf(matrix))),
    variations,
    // The rows have the entropies 1, 0.811, 0.954 and 1.
    examples: casesOf("value")(
      { task: "markov-entropy-rate", matrix: FOUR },
      ["0.9507", "correct"],
      ["1.9785", "wrong slip-letter-entropy"],
      ["0.9414", "wrong slip-states-unweighted"],
    ),
  },
  "markov-mean-length": {
    work,
    routes: (posed) => ({ "each term rounded": weighted(posed, rowLength) }),
    slips: (posed) => ({ "one code": rowLength(shares(posed)), "a plain mean": plainMean(posed, rowLength) }),
    solve: ({ matrix }) => decimal(toNumber(meanLength(matrixOf(matrix)))),
    variations,
    // One code for 2/9, 4/9 and 1/3 has the lengths 2, 1 and 2.
    examples: casesOf("value")(
      { task: "markov-mean-length", matrix: COVER },
      ["4/3", "correct"],
      ["14/9", "wrong slip-one-code"],
    ),
  },
};
