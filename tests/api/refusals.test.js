// The faults that no test of a coder or a table meets on its way, each with its details and its two sentences.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assertRefused, assertWorded, ct, words } from "./support.js";
import { workspace } from "./workspace.js";

const coin = ct.buildCode({ a: 1, b: 1 });

describe("typed input", () => {
  for (const [code, call, details, english, french] of [
    [
      "below-minimum",
      () => ct.buildCode([1, 1], { blockLength: 0 }),
      { name: "blockLength", minimum: 1 },
      /at least 1\./,
      /au moins égal à 1\./,
    ],
    [
      "max-length-needs-huffman",
      () => ct.buildCode([1, 1], { method: "shannon", maxLength: 3 }),
      {},
      /only to Huffman/,
      /qu’à la méthode de Huffman/,
    ],
    [
      "too-many-signs",
      () => ct.analyzeCode(["ab", "c"], { radix: 2 }),
      { count: 3, radix: 2 },
      /3 different signs, more than the 2/,
      /3 signes différents, plus que les 2/,
    ],
    [
      "count-too-large",
      () => ct.decode(coin, "01", { count: 3 }),
      { count: 3, available: 2 },
      /^3 symbols.* only 2\./,
      /^3 symboles.* que 2\./,
    ],
    [
      "repeated-letter",
      () => ct.lz78Encode("ab", { alphabet: "aba" }),
      { symbol: "a", position: 3 },
      /“a” a second time, at position 3/,
      /une seconde fois, à la position 3/,
    ],
    [
      "two-codeword-columns",
      () => ct.parseCode("a;0;1\nb;10;01\nc;11;00"),
      { row: 1, first: 2, second: 3 },
      /^Row 1\. Columns 2 and 3/,
      /^Ligne 1\. Les colonnes 2 et 3/,
    ],
    [
      "no-codewords",
      () => ct.parseCode("symbol;probability\na;0,5\nb;0,5"),
      {},
      /no column of codewords/,
      /pas de colonne de mots de code/,
    ],
    ["empty-word", () => ct.analyzeDictionary(["a", "", "b"]), { word: 2 }, /^Word 2\. .*empty/, /^Mot nº 2\. .*vide/],
    // The first phrase takes one bit and the second two.
    [
      "extra-bits",
      () => ct.lz78Decode({ bits: "100011", indexWidth: "growing", phrases: 2 }),
      { position: 4, count: 2 },
      /position 4, after the 2 phrases/,
      /position 4, après les 2 phrases/,
    ],
    [
      "distance-past-window",
      () => ct.lz77Decode("(0,0,a) (0,0,b) (0,0,c) (3,1,a)", { window: 2 }),
      { token: 4, distance: 3, maximum: 2 },
      /^Token 4.* back 3, past the window of 2/,
      /^L’élément nº 4.* de 3, au-delà de la fenêtre de 2/,
    ],
  ]) {
    test(code, () => {
      const sentences = assertWorded({ ...assertRefused(call, code, details).details, code });
      assert.match(sentences[0], english);
      assert.match(sentences[1], french);
    });
  }
});

describe("an argument of the wrong kind is named, with what it should be", () => {
  for (const [name, expected, call] of [
    ["digits", "string", () => ct.decode(coin, ["0"])],
    ["lengths", "list", () => ct.codeFromLengths("1 2")],
    ["options", "object", () => ct.buildCode([1, 1], "huffman")],
    ["canonical", "boolean", () => ct.buildCode([1, 1], { canonical: "yes" })],
    ["input", "bytes", () => ct.compress("text")],
    ["delta", "amount", () => ct.typicalSet([1, 1], { length: 2, delta: -1 })],
    ["epsilon", "probability", () => ct.smallestSet([1, 1], { length: 2, epsilon: 1.5 })],
    ["groups", "groups", () => ct.entropyTerms([1, 1, 1], { groups: [1, 2] })],
    [
      "merges",
      "roots",
      () =>
        ct.mergeTrees({ task: "huffman", source: [2, 1, 1] }, [
          [1, 2],
          [0, 1],
        ]),
    ],
    ["base", "base", () => ct.entropy([1, 1], { base: 0.5 })],
    ["text", "text", () => ct.encode(coin, 101)],
    ["source", "source", () => ct.entropy(true)],
    ["code", "code", () => ct.decode({}, "0")],
  ]) {
    test(expected, () => assertRefused(call, "invalid-argument", { name, expected: `expected-${expected}` }));
  }
});

test("two symbols with one codeword", () => {
  const reason = ct.analyzeCode({ x: "1", y: "0", z: "1" }, { source: { x: 1, y: 1, z: 1 } }).reasons.huffman;
  assert.equal(reason.code, "equal-codewords");
  assert.deepEqual(assertWorded(reason), ["x and z have the same codeword, 1.", "x et z ont le même mot de code, 1."]);
});

test("the three faults of a dictionary", () => {
  // No word starts ab, aa starts aab, and one bit numbers two words.
  const question = { task: "judge-dictionary", words: words("aa aab b"), alphabet: "ab", length: 1 };
  const { feedback } = ct.check(question, { valid: true, instantaneous: true, admissible: true });
  assert.deepEqual(feedback, [
    { code: "uncovered-text", text: "ab" },
    { code: "word-starts-word", first: "aa", second: "aab" },
    { code: "too-many-words", count: 3, capacity: 2 },
  ]);
  feedback.forEach(assertWorded);
});

test("the command words its own faults in both languages", (t) => {
  const { run } = workspace(t, { "t.csv": "a 1\nb 1", "cut.txt": "#v1.H4sIAAAA", "new.txt": "#v7.abc", "s.json": {} });
  for (const [args, english, french] of [
    ["mark cut.txt s.json", /link is incomplete or damaged/, /lien est incomplet ou abîmé/],
    ["mark new.txt s.json", /newer Codetree \(format 7\)/, /plus récent \(format 7\)/],
    ["build t.csv -o s.json", /“s\.json” already exists/, /«\ss\.json\s» existe déjà/],
    ["build gone.csv", /gone\.csv: no such file/, /gone\.csv\u00a0: no such file/],
  ]) {
    for (const [language, sentence] of [
      ["en", english],
      ["fr", french],
    ]) {
      const { status, stderr } = run(`${args} --language ${language}`);
      assert.equal(status, 1, stderr);
      assert.match(stderr, sentence);
    }
  }
});
