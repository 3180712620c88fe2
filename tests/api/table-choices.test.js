// Where a table can be read in several ways, each is offered, and asking for it works.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assertRefused, assertWorded, ct, noteCodes, words } from "./support.js";

const shown = ({ symbols, weights, codewords }) =>
  (codewords ?? weights).map((value, row) => `${symbols?.[row] ?? ""}=${value}`).join(" ");

/** What each alternative of a result or a refusal leads to. */
function offered(read, table) {
  let alternatives;
  try {
    ({ alternatives } = read(table));
  } catch (error) {
    ({ alternatives = [] } = error.details);
  }
  return alternatives.map((alternative) => {
    assertWorded(alternative);
    try {
      return shown(read(table, alternative.options));
    } catch (error) {
      return error.code;
    }
  });
}

describe("the other readings", () => {
  for (const [table, readings, read = ct.parseSource] of [
    ["A 0.5\nB 0.5", []],
    ["Symbole;Probabilité\nA;0,5\nB;0,5", []],
    ["0,5,0,5", ["A=0,5 B=0,5", "A=0 B=5 C=0 D=5"]],
    ["1,5\n2,3", ["A=1,5 B=2,3", "1=5 2=3"]],
    ["A;12,000\nB;500", ["A=12,000 B=500", "A=12000 B=500"]],
    ["A 12 345\nB 500", ["A=12 345 B=500", "two-weight-columns"]],
    ["A,0,5\nB,0,5", ["A=0,5 B=0,5", "two-weight-columns"]],
    ["lettre;fr;en\ne;60;55\nt;40;45", ["e=60 t=40", "e=55 t=45"]],
    ["lettre;p;q\ne;0.6;0.5\nt;0.4;0.5", ["e=0.5 t=0.5"]],
    ["Z;Anzahl\na;3\nb;1", ["a=3 b=1"]],
    ["espace 5\na 3\nb 1", ["a=3 b=1"]],
    ["1 2\n5 3", ["1=5 2=3"]],
    ["Nom;Signe;p\nalpha;α;0.5\nbeta;β;0.5", ["α=0.5 β=0.5"]],
    ["('a' 5\n('b' 3", ["('a'=5 ('b'=3"]],
    ["C1 = {0,10,11}, C2 = {0,1}", ["=0 =10 =11", "=0 =1"], ct.parseCode],
    ["x;C1;C2\na;0;00\nb;10;01", ["a=0 b=10", "a=00 b=01"], ct.parseCode],
  ])
    test(JSON.stringify(table), () => assert.deepEqual(offered(read, table), readings));

  test("a column among fourteen, by its number or its heading", () => {
    const languages = Array.from({ length: 14 }, (_, index) => `Langue ${index + 1}`);
    const row = (symbol, share) => [symbol, ...languages.map((_, index) => `${share(index + 1)} %`)].join("\t");
    const table = [["Lettre", ...languages].join("\t"), row("a", (n) => n), row("b", (n) => 100 - n)].join("\n");
    const { details } = assertRefused(() => ct.parseSource(table), "two-weight-columns");
    assert.deepEqual(
      details.alternatives.filter(({ code }) => code === "from-column").map(({ name }) => name),
      languages,
    );
    for (const column of [11, "langue 10"])
      assert.deepEqual(ct.parseSource(table, { column }).probabilities, words("1/10 9/10"));
    assertRefused(() => ct.parseSource(table, { column: 16 }), "unknown-column", { count: 15 });
    assertRefused(() => ct.parseSource(table, { column: "Klingon" }), "unknown-column", { name: "Klingon" });
  });

  test("a joint table can be turned, and its labels pointed out", () => {
    assert.deepEqual(ct.parseJoint("1 2\n3 4", { across: true }).matrix, [words("1 3"), words("2 4")]);
    assert.deepEqual(ct.parseJoint("0 1\n5 6\n7 8", { header: true }).columnLabels, words("0 1"));
  });
});

describe("code pages", () => {
  // From the Encoding Standard's indexes.
  const cyrillic = Buffer.from("\xc1\xf3\xea\xe2\xe0;\xd7\xe8\xf1\xeb\xee\n\xe0;3\n\xe1;1", "latin1");
  const chinese = Buffer.from("\xb5\xc4,3\n\xd2\xbb,1", "latin1");
  for (const [bytes, encoding, symbols] of [
    [cyrillic, "windows-1251", "а б"],
    [chinese, "gbk", "的 一"],
  ])
    test(`${encoding} is asked about, and read once chosen`, () => {
      const { details } = assertRefused(() => ct.parseSource(bytes), "foreign-encoding");
      const { options } = details.alternatives.find((each) => each.encoding === encoding);
      assert.deepEqual(ct.parseSource(bytes, options).symbols, words(symbols));
    });
  test("single letters could be French, so they are read, with the choice", () => {
    const source = ct.parseSource(Buffer.from("\xe0;3\n\xe2;1", "latin1"));
    assert.deepEqual(source.symbols, words("à â"));
    assert.equal(source.alternatives.find(({ encoding }) => encoding === "windows-1251").sample, "ав");
  });
  test("an unknown or wrong encoding is named", () => {
    assertRefused(() => ct.readText(cyrillic, { encoding: "klingon" }), "unknown-encoding");
    assertRefused(() => ct.readText(cyrillic, { encoding: "utf-8" }), "wrong-encoding");
    assertRefused(() => ct.parseSource(Buffer.from("%PDF-1.4\n1 0 obj")), "not-text");
  });
});

test("encoding says which blanks it left out", () => {
  const code = ct.buildCode({ é: 1, b: 1 });
  assert.deepEqual(ct.encode(code, "éb\nb é", { split: true }).notes, [
    { code: "skipped-spaces", count: 2, position: 3, symbol: "\n" },
  ]);
  assert.equal(ct.encode(code, "éb", { split: true }).notes, undefined);
  assert.deepEqual(noteCodes(ct.arithmeticEncode({ a: 1, b: 1 }, "a b", { split: true })), ["skipped-spaces"]);
});

test("an assignment of format 1 keeps the symbols that it was written with", () => {
  const posed = (codetree) =>
    ct.variant({ codetree, id: "t", questions: [{ id: "q", task: "huffman", source: "␣ 3\na 1" }] }, "s").questions[0];
  assert.deepEqual([posed(1).source[0][0], posed(2).source[0][0]], ["␣", " "]);
});
