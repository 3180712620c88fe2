// The kinds of question that real sheets ask beyond building codes, each set in an assignment and answered by hand.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ct } from "./support.js";

const DYADIC = { source: "a 1/2; b 1/4; c 1/8; d 1/8" };
const CHAIN = { matrix: "0 1\n1/2 1/2" };
const CODE = { codewords: "a 0, b 10, c 110, d 111" };

const KINDS = {
  "size against ASCII": [{ task: "coded-size", text: "ABRACADABRA", bitsPerSymbol: 8 }, { value: "88" }],
  "size with a fixed length": [{ task: "coded-size", text: "ABRACADABRA", method: "fixed" }, { value: "33" }],
  "bits saved": [{ task: "compression-ratio", text: "ABRACADABRA", formula: "saved-bits" }, { value: "65" }],
  "suffix-free, complete, optimal, Huffman's": [
    { task: "classify", ...DYADIC, ...CODE, claims: ["suffixFree", "complete", "optimal", "huffmanShape"] },
    { suffixFree: false, complete: true, optimal: true, huffmanShape: true },
  ],
  "LZW in hexadecimal, with an end mark": [
    { task: "lzw-encode", text: "BANANA", bytes: "ascii", reserved: 1, hexadecimal: true },
    { indices: "42 41 4E 82 41 80" },
  ],
  "an LZ dictionary": [{ task: "lz78-dictionary", text: "aababb" }, { entries: "a, ab, abb" }],
  "a formula in p": [{ task: "formula", expected: "p + 2(1 - p)" }, { value: "2 - p" }],
  "an infinite code, in n": [
    { task: "formula", expected: "1 - 2^(-n)", variables: { n: "1..20" } },
    { value: "(2^n - 1)/2^n" },
  ],
  "counting letters": [{ task: "count-symbols", text: "BABA" }, { counts: "A 2, B 2" }],
  "a tree as the question": [{ task: "read-tree", ...CODE }, { codewords: ["0", "10", "110", "111"] }],
  "self-information": [{ task: "self-information", ...DYADIC, symbol: "c" }, { value: "3" }],
  "blocks counted from a text": [{ task: "count-symbols", text: "ababba", blockLength: 2 }, { counts: "ab 2, ba 1" }],
  "redundancy as 1 - efficiency": [
    { task: "redundancy", ...DYADIC, method: "fixed", formula: "relative" },
    { value: "12.5%" },
  ],
  "bits a second": [{ task: "number", ...DYADIC, expected: "100*H" }, { value: "175 bits/s" }],
  "L/H": [{ task: "number", ...DYADIC, method: "fixed", expected: "L/H" }, { value: "8/7" }],
  "a tree's height": [{ task: "number", ...CODE, expected: "height" }, { value: "3" }],
  "mean length per block": [{ task: "mean-length", source: [9, 1], blockLength: 2, per: "block" }, { value: "1.29" }],
  "every reading": [{ task: "readings", codewords: "a 0, b 01, c 10", digits: "010" }, { texts: "ac\nba" }],
  // (0,0,a) (1,3,b), on 12 bits each.
  "the size of an LZ77 code": [{ task: "coded-size", text: "aaaab", coder: "lz77", bitsPerToken: 12 }, { value: "24" }],
  "a stationary law": [{ task: "markov-stationary", ...CHAIN }, { law: "1/3, 2/3" }],
  "an entropy rate": [{ task: "markov-entropy-rate", ...CHAIN }, { value: "2/3" }],
  "the law after n steps": [{ task: "markov-law", ...CHAIN, start: "A", steps: 3 }, { law: "0,25 ; 0,75" }],
  "a code for each state": [{ task: "markov-mean-length", ...CHAIN }, { value: "0.667" }],
  "run lengths": [{ task: "run-length-encode", text: "AAAAABBBBCCCCCC" }, { runs: "5A4B6C" }],
  "the ratio of run lengths": [
    { task: "compression-ratio", text: "AAAAABBBBCCCCCC", coder: "run-length" },
    { value: "40%" },
  ],
  "adaptive Huffman": [{ task: "adaptive-huffman-encode", text: "aab", alphabet: "abcd" }, { digits: "00 1 0 01" }],
  // [0, 1/2), then [0, 1/3), then its last quarter.
  "adaptive arithmetic coding": [
    { task: "arithmetic", source: "a 1, b 1", text: "aab", adaptive: true },
    { low: "1/4", high: "1/3" },
  ],
  LZSS: [{ task: "lzss-encode", text: "ababa" }, { tokens: "a b (2,3)" }],
  "LZ77 as bits": [{ task: "lz77-encode", text: "aaaab", fields: "3 3 1" }, { tokens: "000 000 0 001 011 1" }],
  "an Elias code": [{ task: "integer-encode", numbers: "13" }, { digits: "0001101" }],
  "a Golomb code": [{ task: "integer-decode", digits: "11110010", method: "golomb", m: 10 }, { numbers: "42" }],
  rANS: [{ task: "rans-encode", source: "a 3, b 3, c 2", text: "caba" }, { value: "114" }],
  "the BWT": [
    { task: "bwt-encode", text: "banana" },
    { text: "nnbaaa", row: "3" },
  ],
  // 0.6 is in b = [0.5, 0.75), and then in its a = [0.5, 0.625).
  "arithmetic decoding": [{ task: "arithmetic-decode", ...DYADIC, point: "0.6", count: 2 }, { text: "ba" }],
};

for (const [kind, [question, answer]] of Object.entries(KINDS))
  test(kind, () => {
    const assignment = { codetree: 2, id: "sheet", questions: [{ id: "a", ...question }] };
    assert.deepEqual(ct.review(assignment).faults, []);
    const marked = ct.mark(assignment, { codetree: 1, assignment: "sheet", student: "1", answers: { a: answer } });
    assert.equal(marked.points, 1, JSON.stringify(marked.questions));
  });

test("the parts of an exercise share one chain, with its states", () => {
  const tasks = ["markov-stationary", "markov-law", "markov-entropy-rate"];
  const questions = tasks.map((task) => ({ id: task, task, exercise: "e" }));
  for (const [matrix, states] of [
    [{ random: {} }, ["A", "B", "C"]],
    [";u;v\nu;0,9;0,1\nv;0,5;0,5", ["u", "v"]],
  ]) {
    const parts = ct.variant({ codetree: 2, id: "sheet", exercises: [{ id: "e", matrix }], questions }, "1").questions;
    for (const part of parts) assert.deepEqual([part.matrix, part.states], [parts[0].matrix, states]);
  }
});

test("a slip in the stationary law costs only that part, and a uniform guess is not followed", () => {
  const questions = ["markov-stationary", "markov-entropy-rate", "markov-mean-length"].map((task, id) => ({
    id: `q${id}`,
    task,
    exercise: "e",
  }));
  // The law is 2/5, 1/5, 2/5, and the rows take 1.5, 1 and 1.5 bits.
  const assignment = {
    codetree: 2,
    id: "sheet",
    exercises: [{ id: "e", matrix: "1/2 1/4 1/4\n1/2 0 1/2\n1/4 1/4 1/2" }],
    questions,
  };
  const points = (law, value) =>
    ct.mark(assignment, {
      codetree: 1,
      assignment: "sheet",
      student: "1",
      answers: { q0: { law }, q1: { value }, q2: { value } },
    }).points;
  assert.deepEqual([points("0,35 0,3 0,35", "1,35"), points("1/3 1/3 1/3", "4/3"), points("?", "1.4")], [2, 0, 2]);
});
