// Exported tables, through the page's writers and the core's readers.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { importSource } from "./page-source.js";
import { ct } from "./support.js";

const { toCsv, toLatex, toMarkdown, escapeLatex, visible, legible, fromVisible } = await importSource(
  "web/exports/table.ts",
  "web/exports/latex.ts",
  "web/locales/signs.ts",
);

const HEADINGS = { en: ["Symbol", "Probability", "Codeword"], fr: ["Symbole", "Probabilité", "Mot de code"] };
const WRITERS = { CSV: toCsv, Markdown: toMarkdown, LaTeX: toLatex };

const AWKWARD = [
  ..." \n\t\r\u00a0\u202f\u200d\ufe0f\u0301\u2800\ufeff\u{e0041}\0\x7f␣↵⇥⍽␡␊Σ∑µμοo→✗×✓√«»’‘“”—…²₁é😀＝",
  ..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
  ...`total Total sum Somme symbol Symbol p P(a) p(x) P(X=0) =1+1 '=1 ''-a -5 +1 @a "a" 'a' **a** \`a\` $a$ {a} [a] (a)
    \\n \\t \\\\ \\" \\' \\x41 \\alpha \\hline U+0041 U+2423 0 1 007 0.5 0,5 1/2 50% --- :-: '' ,, a->b a:b a;b a,b sep=; \`\`\`
    space espace et and null x_1 x^2 &amp; <br> // ... a|b`.split(/\s+/),
  ...["a b", " a", "a ", "  ", "\r\n", "\u200dA", "e\u0301", "👨‍👩‍👧", "❤️"],
];

function generator(seed) {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

function drawSymbols(below, count) {
  const piece = () => AWKWARD[below(AWKWARD.length)];
  const symbols = new Set();
  while (symbols.size < count) symbols.add(below(3) === 0 ? piece() + piece() : piece());
  return [...symbols];
}

const characters = (from, to) =>
  Array.from({ length: to - from }, (_, offset) => String.fromCodePoint(from + offset)).filter((each) =>
    each.isWellFormed(),
  );

const cell = (symbol) => ({ text: visible(symbol), verbatim: true });
const weightAt = (index, language) => (language === "fr" ? `0,${index + 1}` : `0.${index + 1}`);
const wordAt = (index) => `${(index + 2).toString(2).slice(1)}`;

/** Each gives the rows to write, what was read from their text, and what should have been. */
const TABLES = {
  source: (symbols, language) => {
    const weights = symbols.map((_, index) => weightAt(index, language));
    const rows = [HEADINGS[language].slice(0, 2), ...symbols.map((symbol, index) => [cell(symbol), weights[index]])];
    return [rows, (text) => ct.parseSource(text).symbols, symbols];
  },
  code: (symbols, language) => {
    const body = symbols.map((symbol, index) => [
      cell(symbol),
      weightAt(index, language),
      wordAt(index),
      String(wordAt(index).length),
    ]);
    const read = (text) => {
      const code = ct.parseCode(text);
      return [code.symbols, code.codewords, ct.parseSource(text).symbols];
    };
    return [
      [[...HEADINGS[language], "ℓ"], ...body],
      read,
      [symbols, symbols.map((_, index) => wordAt(index)), symbols],
    ];
  },
  joint: (symbols) => {
    const columns = symbols.slice(-3).reverse();
    const cells = `1/${symbols.length * columns.length}`;
    const rows = [
      ["X \\ Y", ...columns.map(cell), "p(x)", "H(Y|X=x)"],
      ...symbols.map((symbol) => [cell(symbol), ...columns.map(() => cells), `1/${symbols.length}`, "1"]),
      ["p(y)", ...columns.map(() => `1/${columns.length}`), "1", ""],
      ["H(X|Y=y)", ...columns.map(() => "1"), "", ""],
    ];
    const read = (text) => {
      const { rowLabels, columnLabels, matrix } = ct.parseJoint(text);
      return [rowLabels, columnLabels, matrix];
    };
    return [rows, read, [symbols, columns, symbols.map(() => columns.map(() => cells))]];
  },
};

function assertRoundTrip(kind, format, symbols, language) {
  const [rows, read, expected] = TABLES[kind](symbols, language);
  const text = WRITERS[format](rows, language);
  let found;
  assert.doesNotThrow(
    () => {
      found = read(text);
    },
    text.slice(0, 600),
  );
  assert.deepEqual(found, expected);
}

describe("visible names", () => {
  test("each invisible character has one", () => {
    const names = {
      " ": "␣",
      "\r": "␍",
      "\u200d": "U+200D",
      "❤\ufe0f": "❤U+FE0F",
      "\u{e0041}": "U+E0041",
      "\u2800": "U+2800",
      "\u3164": "U+3164",
      "\ud800": "U+D800",
      "\u0301": "U+0301",
      " \u0301": "␣U+0301",
      "e\u0301": "e\u0301",
      "␣": "U+2423",
      "\u200dAg": "U+200DU+0041g",
      "U+0041": "U+0055+0041",
    };
    for (const [symbol, name] of Object.entries(names)) assert.equal(visible(symbol), name);
  });

  test("they can be undone", () => {
    const below = generator(1);
    const texts = Array.from({ length: 3000 }, () => drawSymbols(below, 3).join(""));
    for (const text of [...texts, ...characters(0, 0x3400), ...characters(0xe0000, 0xe0200)]) {
      assert.equal(fromVisible(visible(text)), text);
      assert.doesNotMatch(visible(text), /[\p{Z}\p{Cc}\p{Cf}\p{DI}]|^\p{M}/u);
    }
    assert.equal(fromVisible("U+110000"), "U+110000");
  });

  test("text that is written with them keeps them", () => {
    assert.equal(legible("a␣b c\u200d"), "a␣b␣cU+200D");
    assert.match(ct.describe({ code: "unknown-symbol", symbol: "␣", position: 1 }), /U\+2423/);
  });
});

test("no two characters share a LaTeX spelling, and pairs are not joined", () => {
  const all = characters(0, 0x3400);
  assert.equal(new Set(all.map(escapeLatex)).size, all.length);
  assert.equal(escapeLatex("’’,,"), "’{}’,{},");
});

test("no symbol is written as a spreadsheet's formula", () => {
  assert.equal(toCsv([["=1", "'=1", "-", "a"].map(cell)], "en"), `\ufeff"'=1","''=1","-",a\r\n`);
  assert.equal(toCsv([["=1", "'=1", "-", "Total"]], "en"), `\ufeff"'=1",'=1,-,Total\r\n`);
});

test("a sum that is nearly 1 is not written as 1", () => {
  const note = (weights, language) => ct.describe(ct.normalizeSource(weights).notes[0], { language });
  assert.match(note(["0.5", "0.49999999999999994"]), /sum to 0\.99999999999999994,/);
  assert.match(note(["0.5", "0.5000001"], "fr"), /vaut 1,0000001\s:/);
  assert.match(note(["2/3", "0.333333"]), /sum to 0\.9999996+…,/);
  assert.match(note(["1", "1e-40"]), /sum to 1 \+ 1×10⁻⁴⁰,/);
  assert.match(note(["0.333", "0.333", "0.333"]), /sum to 0\.999,/);
});

for (const format of Object.keys(WRITERS)) {
  describe(`${format} reads back`, () => {
    for (const kind of Object.keys(TABLES)) {
      test(`a ${kind} table with each awkward symbol first or last`, () => {
        for (const symbol of AWKWARD)
          for (const language of ["en", "fr"])
            for (const symbols of [
              [symbol, "y", "z"],
              ["y", "z", symbol],
            ])
              assertRoundTrip(kind, format, symbols, language);
      });

      test(`${kind} tables of drawn symbols`, () => {
        const below = generator(16);
        for (let round = 0; round < 300; round++)
          assertRoundTrip(kind, format, drawSymbols(below, 2 + below(6)), round % 2 ? "fr" : "en");
      });
    }

    test("a sweep of code points", () => {
      const ranges = [
        [0, 0x3400],
        [0xd700, 0xe100],
        [0xf900, 0x10100],
        [0x1f300, 0x1f700],
        [0xe0000, 0xe0200],
        [0x10ff00, 0x110000],
      ];
      const all = ranges.flatMap(([from, to]) => characters(from, to));
      for (let start = 0; start < all.length; start += 200)
        assertRoundTrip("source", format, all.slice(start, start + 200), start % 400 ? "fr" : "en");
    });
  });
}
