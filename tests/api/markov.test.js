import assert from "node:assert/strict";
import { test } from "node:test";
import { divide, isZero, multiply, ratio, toText } from "./reference/fractions.js";
import * as plain from "./reference/markov.js";
import { seeded } from "./reference/seeded.js";
import { assertNear, assertRefused, ct, noteCodes, words } from "./support.js";

// From Nicolae Cleju's course of information theory, and Cover and Thomas, chapter 5.
const FOUR = [
  [0.5, 0.5, 0, 0],
  [0, 0, 0.25, 0.75],
  [0.625, 0.375, 0, 0],
  [0, 0, 0.5, 0.5],
];
const THREE = [
  [0.5, 0.25, 0.25],
  [0.25, 0.5, 0.25],
  [0, 0.5, 0.5],
];

test("published chains", () => {
  const four = ct.markovSource(FOUR, { start: [0, 1, 0, 0], steps: 2 });
  assert.deepEqual([four.stationary, four.law], [words("5/19 4/19 4/19 6/19"), words("5/32 3/32 3/8 3/8")]);
  assertNear(four.entropyRate, 0.9507);
  const three = ct.markovSource(THREE);
  assert.deepEqual([three.stationary, three.meanLength], [words("2/9 4/9 1/3"), "4/3"]);
  assertNear(ct.countMarkov("1001110").entropies[1], 0.965);
});

function* seededChains() {
  const below = seeded(5);
  for (let round = 0; round < 300; round++) {
    const size = 1 + below(5);
    yield Array.from({ length: size }, () => {
      const weights = Array.from({ length: size }, () => below(2) * below(7));
      weights[below(size)]++;
      return weights.map((weight) =>
        ratio(
          weight,
          weights.reduce((a, b) => a + b),
        ),
      );
    });
  }
}

test("seeded chains agree with the tree theorem, whether or not they are irreducible", () => {
  let withSeveralLaws = 0;
  for (const matrix of seededChains()) {
    const rows = matrix.map((row) => row.map(toText));
    const [found, law] = [ct.markovSource(rows, { start: "A", steps: 3 }), plain.stationary(matrix)];
    assert.deepEqual(found.law, plain.stepped(matrix, plain.stepped(matrix, matrix[0])).map(toText));
    assert.deepEqual(found.stationary, law?.map(toText) ?? null);
    if (!law) {
      withSeveralLaws++;
      continue;
    }
    assertNear(found.entropyRate, plain.entropyRate(matrix));
    assert.equal(found.meanLength, toText(plain.meanLength(matrix)));
    const pairs = law.flatMap((share, state) => matrix[state].map((next) => multiply(share, next)));
    assert.equal(
      ct.markovBlockRates(rows, { blockLength: 2 })[1].meanLength,
      toText(divide(plain.huffmanLength(pairs), ratio(2))),
    );
    const { text, symbols } = ct.markovSample(rows, { length: 30 });
    const states = symbols.map((symbol) => found.states.indexOf(symbol));
    assert.ok(states.slice(1).every((state, at) => !isZero(matrix[states[at]][state])));
    assert.equal(ct.markovDecode(rows, ct.markovEncode(rows, text).digits, { count: 30 }).text, text);
  }
  assert.ok(withSeveralLaws > 5);
});

test("closed classes and periods are named", () => {
  const split = ct.markovSource([
    [1, 0, 0],
    [0.5, 0, 0.5],
    [0, 0, 1],
  ]);
  assert.deepEqual(split.notes, [{ code: "several-stationary-laws", classes: ["{A}", "{C}"] }]);
  const ring = ct.markovSource([
    [0, 1],
    [1, 0],
  ]);
  assert.deepEqual([ring.stationary, ring.meanLength, noteCodes(ring)], [["1/2", "1/2"], "0", ["periodic-chain"]]);
});

test("a typed table gives its states, whatever the order of its columns", () => {
  const { states, stationary } = ct.markovSource(ct.parseJoint(";sun;rain\nrain;1;0\nsun;0,5;0,5"));
  assert.deepEqual(
    [states, stationary],
    [
      ["rain", "sun"],
      ["1/3", "2/3"],
    ],
  );
});

test("a program's thirds are thirds", () =>
  assert.deepEqual(
    ct.markovSource([
      [1 / 3, 2 / 3],
      [1 / 7, 1 - 1 / 7],
    ]).stationary,
    ["3/17", "14/17"],
  ));

test("a first row of 0 and 1 is no header", () =>
  assert.deepEqual(ct.markovSource(ct.parseJoint("0 1\n1/2 1/2")).stationary, ["1/3", "2/3"]));

test("a counted text keeps its own shares, and its samples its own blocks", () => {
  const text = "abracadabra";
  assert.deepEqual(ct.markovSource(ct.countMarkov(text)).stationary, words("5/11 2/11 1/11 1/11 2/11"));
  assert.deepEqual(ct.countMarkov(text, { order: 2 }).states, words("aa ab ac ad br ca da ra"));
  for (const order of [0, 1, 2]) {
    const text = "abracadabra, la cabane";
    const sample = ct.markovSample(text, { order, length: 400 }).text;
    const hasOnlyOwn = (size) =>
      [...sample.slice(size - 1)].every((_, at) => (text + text).includes(sample.slice(at, at + size)));
    assert.deepEqual([hasOnlyOwn(order + 1), hasOnlyOwn(order + 2)], [true, false]);
  }
});

test("a fault names its place", () => {
  assertRefused(
    () =>
      ct.markovSource([
        [0.5, 0.5],
        [0.3, 0.6],
      ]),
    "row-sum",
    { row: 2, sum: "9/10", transposed: undefined },
  );
  assertRefused(
    () =>
      ct.markovSource([
        [0.9, 0.5],
        [0.1, 0.5],
      ]),
    "row-sum",
    { row: 1, transposed: true },
  );
  assertRefused(() => ct.markovSource([[1, 0], [1]]), "not-square", { row: 2 });
  assertRefused(
    () =>
      ct.markovSource([
        [1, 0],
        [1, "x"],
      ]),
    "unreadable-weight",
    { row: 2, column: 2 },
  );
  assertRefused(() => ct.markovSource(THREE, { start: [1, 0] }), "start-size");
  assertRefused(() => ct.markovSource(THREE, { start: "A", steps: 1e6 }), "limit", { what: "limit-markov-digits" });
  assertRefused(() => ct.markovEncode(THREE, "BCA"), "impossible-step", { position: 3 });
});
