import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assertRefused, ct, noteCodes, words } from "./support.js";

const PROBABILITIES = ["1/2", "3/10", "1/5"];
const read = (table) => {
  const { symbols, probabilities } = ct.parseSource(table);
  return [symbols, probabilities];
};

describe("every form gives A 1/2, B 3/10, C 1/5", () => {
  const rows = (separator, mark = ".") =>
    ["A_0.5", "B_0.3", "C_0.2"].join("\n").replaceAll(".", mark).replaceAll("_", separator);
  const forms = [
    ...[" ", ":", "=", ",", ";", "|", "\t", " : ", ", ", "   ", "\u00a0"].map((separator) => rows(separator)),
    ...[" ", ":", "=", ";", "|", "\t", ", "].map((separator) => rows(separator, ",")),
    "A:0.5, B:0.3, C:0.2",
    "A:5,B:3,C:2",
    "A=0.5 B=0.3 C=0.2",
    "A : 50 %, B : 30 %, C : 20 %",
    "P(A)=0,5 ; P(B)=0,3 ; P(C)=0,2",
    "P(A) = 0,5, P(B) = 0,3, P(C) = 0,2.",
    "P(A)=0,5 ; P(B)=0,3\nP(C)=0,2",
    "A 0.5 B 0.3 C 0.2",
    "A 0.5, B 0.3, C 0.2",
    "A,0.5,B,0.3,C,0.2",
    "{A: 0.5, B: 0.3, C: 0.2}",
    "{'A': 0.5, 'B': 0.3, 'C': 0.2}",
    "Symbole;Probabilité\nA;0,5\nB;0,3\nC;0,2",
    "A 50 %\nB 30\u00a0%\nC 20\u202f%",
    "A 1 / 2\nB 3/10\nC 1/ 5",
    "A ½\nB 0.3\nC ⅕",
    "A 5e-1\nB 3E-1\nC 2,0e-1",
    "A 5\nB 3\nC 2",
    "A,5\nB,3\nC,2",
    "A;5 000\nB;3 000\nC;2 000",
    "A 5 000\nB 3 000\nC 2 000",
    "A 2\u202f500\nB 1\u202f500\nC 1\u202f000",
    'A,"5,000"\nB,"3,000"\nC,"2,000"',
    "A\t5,000,000\nB\t3,000,000\nC\t2,000,000",
    "Symbole\tA\tB\tC\nP(S)\t0,5\t0,3\t0,2",
    "x A B C\np(x) 0.5 0.3 0.2",
    "\tA\tB\tC\np\t0.5\t0.3\t0.2",
    "A B C\n0.5 0.3 0.2",
    "Exercice 1\nSymbole;A;B;C;Total\nProbabilité;0,5;0,3;0,2;1",
    "| Symbol | p |\n|---|--:|\n| A | 0.5 |\n| B | 0.3 |\n| C | 0.2 |",
    "```md\n| S | A | B | C |\n|-|-|-|-|\n| P | 0.5 | 0.3 | 0.2 |\n```",
    '{"A": 0.5, "B": "30%", "C": "1/5"}',
    '```json\n{\n  "A": 0.5,\n  "B": 0.3,\n  "C": 0.2\n}\n```',
    '[["A", 0.5], ["B", 0.3], ["C", 0.2]]',
    '[{"symbol": "A", "p": 0.5}, {"p": 0.3, "symbol": "B"}, {"symbol": "C", "p": 0.2}]',
    '{"symbols": ["A", "B", "C"], "probabilities": ["1/2", "3/10", "1/5"], "notes": []}',
    "SYMBOL,PROBABILITY\nA,0.5\nB,0.3\nC,0.2",
    "foo,bar\nA,0.5\nB,0.3\nC,0.2",
    "My source, week 2\n\nsymbol,weight\nA,5\nB,3\nC,2",
    "Exercice 2\nA 0.5\nB 0.3\nC 0.2",
    "Loi de la source étudiée en TD\nA;0,5\nB;0,3\nC;0,2",
    "\n\nA;0,5\n;\n\nB;0,3\nC;0,2\n\n",
    "sep=;\nA;0,5\nB;0,3\nC;0,2",
    "A;0,5\nB;0,3\nC;0,2\nTotal;1",
    "A 5\nB 3\nC 2\nSomme 10",
    "A;5\nB;3\nC;2\n;10",
    "A;0,5;\nB;0,3;\nC;0,2;",
    "A: 0.5,\nB: 0.3,\nC: 0.2",
    '"A","0,5"\n"B","0,3"\n"C","0,2"',
    "A,0.5,vowel\nB,0.3,\nC,0.2,last one",
    "A 0.5 0\nB 0.3 10\nC 0.2 11",
    "symbol,count,probability\nA,5,0.5\nB,3,0.3\nC,2,0.2",
    "1;A;5\n2;B;3\n3;C;2",
    "0.5 A\n0.3 B\n0.2 C",
    "5,A\n3,B\n2,C",
    "p;lettre\n0,5;A\n0,3;B\n0,2;C",
    "A 0.5\r\nB 0.3\r\nC 0.2\r\n",
    "A 0.5\rB 0.3\rC 0.2",
    "\ufeffA 0.5\nB 0.3\nC 0.2",
    "0.5 0.3 0.2",
    "0,5; 0,3; 0,2",
    "0,5 0,3 0,2",
    "0,5, 0,3, 0,2",
    "0.5,0.3,0.2",
    "5,3,2",
    "p = (1/2, 3/10, 1/5)",
    "[0.5, 0.3, 0.2]",
    "0,5\n0,3\n0,2",
    "Probabilité\n0,5\n0,3\n0,2",
  ];
  for (const form of forms)
    test(JSON.stringify(form), () => assert.deepEqual(read(form), [["A", "B", "C"], PROBABILITIES]));
});

describe("symbols", () => {
  for (const [table, symbols] of [
    ["1 0.5\n2 0.3\n3 0.2", "1 2 3"],
    ["0 5\n1 3\n2 2", "0 1 2"],
    ["1,0.5\n2,0.3\n3,0.2", "1 2 3"],
    ["0.5 7\n0.3 8\n0.2 9", "7 8 9"],
    ["1:5,2:3,3:2", "1 2 3"],
    ["x 1 2 3\np 0.5 0.3 0.2", "1 2 3"],
    ["00 0.5\n01 0.3\n1 0.2", "00 01 1"],
    ["a 5\n1 3\n2 2", "a 1 2"],
    ["rain 5\nsun 3\nsnow 2", "rain sun snow"],
    ["a 5\nA 3\né 2", "a A é"],
    ["s 0.5\np 0.3\nx 0.2", "s p x"],
    ["x 0.5 0\np 0.3 10\nc 0.2 11", "x p c"],
    ["; 0.5\n: 0.3\n, 0.2", "; : ,"],
    ["# 0.5\n- 0.3\n% 0.2", "# - %"],
    ["\" 5\n' 3\n| 2", "\" ' |"],
    ["Α 0.5\nΒ 0.3\nΣ 0.2", "Α Β Σ"],
    ['",",5\n" ",3\n"""",2', [",", " ", '"']],
    ['"\n",5\n"a b",3\nc,2', ["\n", "a b", "c"]],
    ["',': 5, ' ': 3, ':': 2", [",", " ", ":"]],
    ["a;5\n ;3\nc;2", ["a", " ", "c"]],
    ["New York,5\nLe Mans,3\nLyon,2", ["New York", "Le Mans", "Lyon"]],
    ["New York 5\nLe Mans 3\nLyon 2", ["New York", "Le Mans", "Lyon"]],
    ["New York 5\nNew Delhi 3\nLe Mans 2", ["New York", "New Delhi", "Le Mans"]],
  ]) {
    test(JSON.stringify(table), () =>
      assert.deepEqual(read(table), [typeof symbols === "string" ? words(symbols) : symbols, PROBABILITIES]),
    );
  }
  test("a single row", () => {
    for (const table of ["A 1", "A:1", "A,1", "symbol;p\nA;1"]) assert.deepEqual(read(table), [["A"], ["1"]]);
  });
  test("two symbols across", () =>
    assert.deepEqual(read("a b\n0.7 0.3"), [
      ["a", "b"],
      ["7/10", "3/10"],
    ]));
});

describe("encodings", () => {
  const table = "Symbole;Probabilité\r\né;0,5\r\n€;0,3\r\nœ;0,2\r\n";
  const utf16 = Buffer.from(table, "utf16le");
  for (const [encoding, bytes] of [
    ["utf-8", Buffer.from(table)],
    ["utf-8", Buffer.from(`\ufeff${table}`)],
    ["utf-16le", Buffer.from(`\ufeff${table}`, "utf16le")],
    ["utf-16be", Buffer.from(`\ufeff${table}`, "utf16le").swap16()],
    ["utf-16le", utf16],
    ["utf-16be", Buffer.from(utf16).swap16()],
    ["windows-1252", Buffer.from(table.replace("€", "\x80").replace("œ", "\x9c"), "latin1")],
  ]) {
    test(`${encoding}, ${bytes.length} bytes`, () => {
      assert.deepEqual(read(bytes), [["é", "€", "œ"], PROBABILITIES]);
      const file = ct.readText(bytes);
      assert.deepEqual([file.text, file.encoding], [table, encoding]);
    });
  }
  test("a stray byte in UTF-8 is told, and does not turn every accent into two signs", () => {
    const damaged = Buffer.concat([Buffer.from("é;1\nà;2\n"), Buffer.from("\x92;3", "latin1")]);
    assertRefused(() => ct.parseSource(damaged), "broken-encoding", { row: 3 });
    const quoted = "«\u00a0café\u00a0»";
    assert.equal(ct.readText(Buffer.from(quoted, "latin1")).text, quoted);
  });
  test("a binary or damaged file is refused", () => {
    assertRefused(() => ct.parseSource(Buffer.from("PK\x03\x04\x14\0\0\0\x08\0 a spreadsheet", "latin1")), "not-text");
    assertRefused(() => ct.readText(Buffer.from("\ufeffa\nb", "utf16le").subarray(0, 7)), "broken-encoding", {
      row: 2,
    });
    assertRefused(() => ct.readText(Buffer.from([0xef, 0xbb, 0xbf, 0xe9, 0x41])), "broken-encoding");
  });
});

test("whatever is skipped is told", () => {
  const source = ct.parseSource("TD 3\nsymbol;p;remark\nA;0,5;x\nB;0,5;y\nTotal;1;");
  assert.deepEqual(noteCodes(source), ["skipped-title", "skipped-header", "skipped-column", "skipped-total"]);
  assert.deepEqual(
    source.notes.map(({ row, column }) => row ?? column),
    [1, 2, 3, 5],
  );
});

describe("refusals name the row and the cause", () => {
  for (const [table, code, details] of [
    ["A 0.5\nB -0.3", "negative-weight", { row: 2 }],
    ["A 0.5\n\nB\nC 0.2", "missing-weight", { row: 3 }],
    ["A\nB 0.5\nC 0.2", "missing-weight", { row: 1 }],
    ["A 0.5\nB 0.5\nC", "missing-weight", { row: 3 }],
    ["A;\nB;0,3\nC;0,2", "missing-weight", { row: 1 }],
    ["A:0.5, B:, C:0.2", "missing-weight", {}],
    ["A x\nB 0.3\nC 0.2", "unreadable-weight", { row: 1, value: "x" }],
    ["A abc\nB 0.5\nC 0.5", "unreadable-weight", { row: 1 }],
    ["rain O.5\nsun 0.3\nsnow 0.2", "unreadable-weight", { row: 1 }],
    ["rain 5\nsun 3\nsnow lots", "unreadable-weight", { row: 3 }],
    ["A 0.5\nB 0.3.1", "unreadable-weight", { row: 2 }],
    ["0.5 abc 0.2", "unreadable-weight", {}],
    ["A 1½½\nB 1", "unreadable-weight", { row: 1 }],
    ["A 1/0\nB 1", "zero-denominator", { row: 1 }],
    ["A 1\nB 1\nA 2", "duplicate-symbol", { row: 3, firstRow: 1, symbol: "A" }],
    ['{"A": 1, "A": 2}', "duplicate-symbol", { symbol: "A" }],
    ["A;1\n;3\nC;2", "missing-symbol", { row: 2 }],
    ["A 0\nB 0", "all-weights-zero", {}],
    ["", "no-rows", {}],
    ["symbol,probability\n", "no-rows", {}],
    ["0,5,0,5", "two-readings", { first: "0,5 ; 0,5", second: "0 ; 5 ; 0 ; 5" }],
    ["1,5\n2,3\n3,2", "two-readings", { row: 1 }],
    ["A,0,5\nB,0,3\nC,0,2", "two-readings", { row: 1, first: "0,5" }],
    ["symbol,p\nA,1\nB,1,5", "two-readings", { row: 3 }],
    ["A;1,500\nB;500", "two-readings", { row: 1, second: "1500" }],
    ["A;0.1;0.3\nB;0.9;0.7", "two-weight-columns", { first: 2, second: 3 }],
    ["A 0.5\nB 0.3\nTotal 1", "total-mismatch", { row: 3 }],
  ]) {
    test(JSON.stringify(table), () => assertRefused(() => ct.parseSource(table), code, details));
  }
});

describe("codes go through the same reader", () => {
  const codewords = ["0", "10", "11"];
  for (const [table, symbols, weights] of [
    ...["{0, 10, 11}", "C = {0,10,11}", "0 10 11", "0;10;11", "0\n10\n11", '["0", "10", "11"]', "code\n0\n10\n11"].map(
      (list) => [list, null, null],
    ),
    ...[
      "a 0\nb 10\nc 11",
      "a,0\nb,10\nc,11",
      "a:0, b:10, c:11",
      "a 0, b 10, c 11",
      "Symbole\ta\tb\tc\nCode\t0\t10\t11",
      '{"a": "0", "b": "10", "c": "11"}',
    ].map((list) => [list, words("a b c"), null]),
    ["a 0,5 0\nb 0,3 10\nc 0,2 11", words("a b c"), words("0,5 0,3 0,2")],
    ["a,0,0.5\nb,10,0.3\nc,11,0.2", words("a b c"), words("0.5 0.3 0.2")],
    ["Symbole;Mot de code;Probabilité\na;0;5\nb;10;3\nc;11;2", words("a b c"), words("5 3 2")],
    ["0 1/2\n10 1/4\n11 1/4", null, words("1/2 1/4 1/4")],
  ]) {
    test(JSON.stringify(table), () => {
      const code = ct.parseCode(table);
      assert.deepEqual([code.codewords, code.symbols, code.weights], [codewords, symbols, weights]);
    });
  }
  test("Morse keeps its dashes", () =>
    assert.deepEqual(ct.parseCode("O ---\nS ...\nT -").codewords, ["---", "...", "-"]));
  test("a missing codeword", () => assertRefused(() => ct.parseCode("a;0\nb;\nc;11"), "empty-codeword", { row: 2 }));
});

describe("joint tables go through the same reader", () => {
  for (const [table, rowLabels, columnLabels] of [
    ["1 2\n3 4", null, null],
    ["1,2\n3,4\n".replaceAll(",", ", "), null, null],
    ["[[1, 2], [3, 4]]", null, null],
    [";u;v\na;1;2\nb;3;4", ["a", "b"], ["u", "v"]],
    ["u v\na 1 2\nb 3 4", ["a", "b"], ["u", "v"]],
    ["X\\Y\t0\t1\n0\t1\t2\n1\t3\t4", ["0", "1"], ["0", "1"]],
    ["Loi jointe\n,u,v,Total\na,1,2,3\nb,3,4,7\nTotal,4,6,10", ["a", "b"], ["u", "v"]],
  ]) {
    test(JSON.stringify(table), () => {
      const joint = ct.parseJoint(table);
      assert.deepEqual(
        [joint.matrix, joint.rowLabels, joint.columnLabels],
        [[words("1 2"), words("3 4")], rowLabels, columnLabels],
      );
    });
  }
  test("a short row", () => assertRefused(() => ct.parseJoint("1 2\n3"), "missing-weight", { row: 2, column: 2 }));
});
