import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as published from "./published/measures.js";
import { assertNear, assertRefused, ct } from "./support.js";

describe("published values", () => {
  for (const { credit, probs, base, value } of published.entropy)
    test(`entropy: ${credit}`, () => assertNear(ct.entropy(probs, { base }), value, 1e-9));
  for (const { credit, p, q, base, value } of published.divergence) {
    test(`divergence: ${credit}`, () =>
      value === "Infinity"
        ? assert.equal(ct.divergence(p, q), Infinity)
        : assertNear(ct.divergence(p, q, { base }), value));
  }
  for (const { credit, matrix, mi, ...entropies } of published.joint) {
    test(`joint: ${credit}`, () => {
      const joint = ct.jointMeasures(matrix);
      for (const [name, value] of Object.entries({ ...entropies, mutualInformation: mi }))
        assertNear(joint[name], value, 1e-12);
    });
  }
});

test("the grouping rule", () => {
  const { grouping, entropy, maximum, information } = ct.entropyTerms([4, 2, 1, 1], { groups: [1, 2, 2, 2] });
  assert.deepEqual(
    [entropy, maximum, information, grouping.between, grouping.within],
    [1.75, 2, [1, 2, 3, 3], 1, 0.75],
  );
  assertRefused(() => ct.entropy([1, 1], { base: 1 }), "invalid-argument", { name: "base" });
});

test("two laws meet by symbol, and a dyadic code loses exactly the divergence", () => {
  const laws = ct.compareLaws({ a: 4, b: 2, c: 1, d: 1 }, { d: 4, c: 2, b: 1, a: 1 });
  assert.deepEqual([laws.divergence, laws.crossEntropy, laws.lostBits], [0.875, 2.625, "7/8"]);
  assert.equal(ct.divergence({ x: 1, y: 3 }, [1, 3]), 0);
  assertRefused(() => ct.divergence({ a: 1, b: 1 }, { a: 1, c: 1 }), "different-symbols", { symbol: "b" });
  assertRefused(() => ct.divergence([1, 1], [1, "x"]), "unreadable-weight", { law: "q", row: 2 });
});

test("independence is exact", () => {
  const joint = ct.jointMeasures([
    [0.16, 0.04],
    [0.64, 0.16],
  ]);
  assert.deepEqual([joint.mutualInformation, joint.independent, joint.px], [0, true, ["1/5", "4/5"]]);
  assert.equal(
    ct.jointMeasures([
      [0.16, 0.04],
      [0.64, "0.160000000000000000001"],
    ]).independent,
    false,
  );
  assert.deepEqual(
    ct.jointMeasures([
      [1, 0, 2],
      [1, 0, 0],
    ]).hxGivenEachY,
    [1, null, 0],
  );
  assertRefused(() => ct.jointMeasures([[1, 2], [3]]), "missing-weight", { row: 2, column: 2 });
});

describe("typical sets", () => {
  test("0.6, 0.4 at n = 25", () => {
    const set = ct.typicalSet([0.6, 0.4], { length: 25, delta: 0.1 });
    assert.equal(set.size, "26366510");
    assertNear(set.probability, 0.936246, 1e-6);
    assert.ok(set.log2LowerBound < set.log2Size && set.log2Size < set.log2UpperBound);
    assertNear(
      set.histogram.bins.reduce((total, bin) => total + bin.typical, 0),
      0.936246,
      1e-6,
    );
  });

  test("edges are not left to rounding", () => {
    for (const letters of [3, 5, 7])
      assert.equal(ct.typicalSet(Array(letters).fill(1), { length: 9, delta: 0 }).size, String(letters ** 9));
    // The rate is 2 − a/10 for a letters A, so a = 4, 5, 6 lie within 0.1, the outer two exactly on the edge.
    const size = (delta) => ct.typicalSet([2, 1, 1], { length: 10, delta }).size;
    assert.deepEqual(
      [size(0.1), size("0.09999999999999999999")],
      [String(210 * 64 + 252 * 32 + 210 * 16), String(252 * 32)],
    );
    assert.equal(ct.typicalSet([0.6, 0.4], { length: 5, delta: 0 }).size, "10");
  });

  test("a typed sequence", () => {
    const typical = (sequence) => ct.isTypical({ a: 0.6, b: 0.4, c: 0 }, sequence, { delta: 0.1 }).typical;
    assert.deepEqual(["aabab", "aaaaa", "aabac"].map(typical), [true, false, false]);
  });

  test("too many classes are refused, with a length that fits", () => {
    const { details, message } = assertRefused(() => ct.typicalSet([1, 1, 1, 1], { length: 1e6, delta: 0.1 }), "limit");
    // C(145, 3) = 497,640 classes fit, and C(146, 3) = 508,080 do not.
    assert.equal(details.longest, 142);
    assert.match(message, /up to 142 would fit/);
  });
});

test("lossy block codes", () => {
  const { size, bits } = ct.smallestSet([0.9, 0.1], { length: 10, epsilon: 0.05 });
  assert.deepEqual([size, bits], ["99", 7]);
  assert.equal(ct.smallestSet([0.9, 0.1], { length: 100, epsilon: 0.05 }).size, "227483673445292519");
  // In doubles, 0.7 + 0.2 falls short of 1 − 0.1.
  assert.equal(ct.smallestSet([0.7, 0.2, 0.1], { length: 1, epsilon: 0.1 }).size, "2");
  assertRefused(() => ct.smallestSet([1, 1], { length: 3, epsilon: 2 }), "invalid-argument", { name: "epsilon" });
});

describe("hypothesis tests", () => {
  test("3/4 against 1/2 at k = 20", () => {
    const result = ct.hypothesisTest(["3/4", "1/4"], ["1/2", "1/2"], { length: 20, epsilon: 0.1, delta: 0.1 });
    assertNear(result.betaRandomized, 0.135163, 1e-6);
    assertNear(result.betaThreshold, 0.251722, 1e-6);
    assertNear(result.divergence, 0.188722, 1e-6);
    assertNear(result.exponent, -Math.log2(0.135163) / 20, 1e-6);
    // Each letter moves the mean log ratio by 0.079, so 14 to 16 first letters are within 0.1.
    assertNear(result.relativeTypicalSet.underQ, (38760 + 15504 + 4845) / 2 ** 20, 1e-12);
  });

  test("q is 0 where p is not", () => {
    const test = (length) => ct.hypothesisTest([1, 1], [1, 0], { length, epsilon: 0.1 });
    assertNear(test(2).betaRandomized, 0.6, 1e-12);
    assert.deepEqual([test(2).betaThreshold, test(4).betaThreshold, test(4).exponent], [1, 0, Infinity]);
  });

  test("the exponent outlives beta", () => {
    const result = ct.hypothesisTest([1, 0], [1, 1023], { length: 1000, epsilon: 0.5 });
    assert.equal(result.betaRandomized, 0);
    assertNear(result.exponent, 10.001, 1e-12);
  });
});
