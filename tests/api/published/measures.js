// Expected values from textbooks and from other libraries' tests, each with its credit.

export const entropy = [
  {
    credit: "rwnobrega/komm:tests/util/test_information_theory.py",
    probs: ["0.25", "0.75"],
    base: 2,
    value: 0.8112781245,
  },
  {
    credit: "rwnobrega/komm:tests/util/test_information_theory.py",
    probs: ["0.25", "0.75"],
    base: 3,
    value: 0.5118595071,
  },
  {
    credit: "scipy/scipy:scipy/stats/tests/test_entropy.py",
    probs: ["0", "1/3", "2/3"],
    base: "e",
    value: 0.6365141682948128,
  },
];

export const divergence = [
  {
    credit: "rwnobrega/komm:tests/util/test_information_theory.py (Wikipedia)",
    p: ["9/25", "12/25", "4/25"],
    q: ["1/3", "1/3", "1/3"],
    base: "e",
    value: 0.0852996,
  },
  {
    credit: "rwnobrega/komm:tests/util/test_information_theory.py",
    p: ["0.5", "0.5"],
    q: ["0", "1"],
    base: 2,
    value: "Infinity",
  },
  { credit: "Cover & Thomas Ex. 2.3.1", p: ["1/2", "1/2"], q: ["3/4", "1/4"], base: 2, value: 0.2075 },
];

export const joint = [
  {
    credit: "Cover & Thomas Ex. 2.2.1, 2.4.1",
    matrix: [
      ["1/8", "1/16", "1/16", "1/4"],
      ["1/16", "1/8", "1/16", "0"],
      ["1/32", "1/32", "1/16", "0"],
      ["1/32", "1/32", "1/16", "0"],
    ],
    hx: 1.75,
    hy: 2,
    hxy: 3.375,
    hxGivenY: 1.375,
    hyGivenX: 1.625,
    mi: 0.375,
  },
  {
    credit: "dit/dit:tests/shannon/test_shannon.py and docs/measures/shannon.rst",
    matrix: [
      ["1/2", "0"],
      ["0", "1/2"],
    ],
    hxGivenY: 0,
    mi: 1,
  },
];
