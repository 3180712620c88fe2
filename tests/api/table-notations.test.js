// Tables as sheets, slides and programs write them. Each expected reading is worked out by hand from its input.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { assertRefused, ct, noteCodes, words } from "./support.js";

const LAW = ["1/2", "3/10", "1/5"];
const tex = String.raw;
const listed = (items) => (typeof items === "string" ? words(items) : items);

function sources(symbols, probabilities, tables) {
  for (const table of tables)
    test(JSON.stringify(table), () => {
      const source = ct.parseSource(table);
      assert.deepEqual([source.symbols, source.probabilities], [listed(symbols), listed(probabilities)]);
    });
}

function codes(symbols, codewords, tables) {
  for (const table of tables)
    test(JSON.stringify(table), () => {
      const code = ct.parseCode(table);
      assert.deepEqual([code.symbols, code.codewords], [listed(symbols), listed(codewords)]);
    });
}

function joints(rowLabels, columnLabels, tables) {
  for (const table of tables)
    test(JSON.stringify(table), () => {
      const joint = ct.parseJoint(table);
      const values = joint.matrix.map((row) => row.map((cell) => ct.normalizeSource([cell, 1]).probabilities[0]));
      // x becomes x / (x + 1).
      assert.deepEqual(values, [words("1/11 2/7"), words("1/6 3/13")]);
      assert.deepEqual([joint.rowLabels, joint.columnLabels], [listed(rowLabels), listed(columnLabels)]);
    });
}

describe("lists in prose and mathematics", () => {
  sources("0 1 2", LAW, [
    "P(X=0)=0.5, P(X=1)=0.3, P(X=2)=0.2",
    "P(X = 0) = 0,5 ; P(X = 1) = 0,3 et P(X = 2) = 0,2.",
    "P(X=0)=0.5\nP(X=1)=0.3\nP(X=2)=0.2",
    "P(X = 0) 0.5\nP(X = 1) 0.3\nP(X = 2) 0.2",
    "Pr[X=0] = 1/2, Pr[X=1] = 3/10, Pr[X=2] = 1/5",
    "p_X(0)=.5 p_X(1)=.3 p_X(2)=.2",
    "ℙ(X=0)=50 %, ℙ(X=1)=30 %, ℙ(X=2)=20 %",
    tex`$\mathbb{P}(X=0)=\frac{1}{2}$, $\mathbb{P}(X=1)=\frac{3}{10}$ et $\mathbb{P}(X=2)=\frac15$.`,
    tex`\[ P(X=0)=0{,}5, \quad P(X=1)=0{,}3, \quad P(X=2)=0{,}2 \]`,
    "0 -> 5\n1 -> 3\n2 -> 2",
  ]);
  sources("a b c", LAW, [
    "P(a) = 0.5, P(b) = 0.3, and P(c) = 0.2.",
    "P(a) = 0.5 and P(b) = 0.3 and P(c) = 0.2",
    "Soit une source telle que P(a)=0,5, P(b)=0,3 et P(c)=0,2. Calculer son entropie.",
    "Source : a = 0.5, b = 0.3, c = 0.2",
    "On donne la loi suivante :\nP(a)=0,5 ; P(b)=0,3 ; P(c)=0,2",
    "P(a) = 0.5,\nP(b) = 0.3,\nand P(c) = 0.2.",
    "P(a) = 1/2 = 0.5, P(b) = 3/10 = 0.3, P(c) = 1/5 = 0.2",
    ...["->", "→", "=>", "-->", "↦", "-", "–"].map((link) => `a ${link} 5\nb ${link} 3\nc ${link} 2`),
    "a->5,b->3,c->2",
    "a → 0,5 ; b → 0,3 ; c → 0,2",
    "Lettre -> Effectif\na -> 5\nb -> 3\nc -> 2",
    "a (0.5), b (0.3), c (0.2)",
    "a (0,5), b (0,3) et c (0,2)",
    "a(5) b(3) c(2)",
    "a 5, b 3 and c 2",
    "a 5, b 3\nc 2",
    "- a : 0,5\n- b : 0,3\n- c : 0,2",
    "• a 5\n• b 3\n• c 2",
    "1. a: 5\n2. b: 3\n3. c: 2",
    "a: 5, b: 3, c: 2, total: 10",
    "Symbols: a, b, c\nProbabilities: 0.5, 0.3, 0.2",
    "S = {a, b, c}, P = {0.5, 0.3, 0.2}",
    "Une source d’alphabet {a, b, c} de probabilités {0,5 ; 0,3 ; 0,2}.",
    tex`$\mathcal{A} = \{a, b, c\}$ with probabilities $\{\frac12, \frac{3}{10}, \frac15\}$`,
    "(a, 0.5), (b, 0.3), (c, 0.2)",
    "{(a ; 0,5), (b ; 0,3), (c ; 0,2)}",
    "a 2^-1\nb 3*10^-1\nc 1-4/5",
    "a 1/4 + 1/4\nb 3/10\nc 1/5",
    "a ５\nb ３\nc ２",
  ]);
  sources("a b c", "1/4 1/4 1/2", [
    "P(a)=P(b)=0.25, P(c)=0.5",
    "a = b = 1/4 et c = 1/2",
    "P(a) = P(b) = 1/4\nP(c) = 1/2",
  ]);
  sources("a b c", "1/3 1/3 1/3", ["P(a)=P(b)=P(c)=1/3", "P(a) = 1/3 ≈ 0.33, P(b) = 1/3 ≈ 0.33, P(c) = 1/3 ≈ 0.33"]);
  sources("A B C", LAW, ["0.5, 0.3 and 0.2", "0,5 ; 0,3 et 0,2", "0.5, 0.3, and 0.2.", "p = 0.5, 0.3, 0.2"]);
  sources("W X Y Z", "1/4 1/4 1/4 1/4", ["W 1; X 1; Y 1; Z 1"]);
  sources("the and of", LAW, ["the 5 and 3 of 2", "the 5, and 3, of 2", "the: 5, and: 3, of: 2"]);
  sources("1 2", "1/2 1/2", ["1 2^-1\n2 2^-1", "1=5,2=5"]);
  sources("0-9 10-19", "1/2 1/2", ["0-9 5\n10-19 5"]);
  codes("a b c", "0 10 11", [
    "a -> 0, b -> 10, c -> 11",
    "a→0; b→10; c→11",
    "a ↦ 0\nb ↦ 10\nc ↦ 11",
    tex`$a \mapsto 0$, $b \mapsto 10$, $c \mapsto 11$`,
    "C(a)=0, C(b)=10 et C(c)=11.",
    "C = {a -> 0, b -> 10, c -> 11}",
    "a 0\nb 1 0\nc 1 1",
    "a;0\nb;1 0\nc;1 1",
    "a: 0\nb: 1 0\nc: 1 1",
    "a 0, b 10\nc 11",
    "a b c\n0 10 11",
    "0 a\n10 b\n11 c",
  ]);
  codes(null, "0 10 11", [
    "0, 10 et 11",
    "0 10 and 11",
    "Code : 0, 10, 11",
    "Soit le code {0, 10, 11}.",
    tex`$C=\{0,10,11\}$`,
  ]);
});

describe("programs' literals", () => {
  sources("a b c", LAW, [
    "[('a', 5), ('b', 3), ('c', 2)]",
    "[(5, 'a'), (3, 'b'), (2, 'c')]",
    "Counter({'a': 5, 'b': 3, 'c': 2})",
    "Counter(a=5, b=3, c=2)",
    "collections.OrderedDict([('a', 5), ('b', 3), ('c', 2)])",
    "defaultdict(<class 'int'>, {'a': 5, 'b': 3, 'c': 2})",
    "dict_items([('a', 5), ('b', 3), ('c', 2)])",
    "freq = {\n  'a': 5,  # the commonest\n  'b': 3,\n  'c': 2,\n}",
    ">>> counts\n{'a': 5, 'b': 3, 'c': 2}",
    "Out[3]: {'a': 5, 'b': 3, 'c': 2}",
    "{'a': Fraction(1, 2), 'b': Fraction(3, 10), 'c': Fraction(1, 5)}",
    "{np.str_('a'): np.float64(0.5), np.str_('b'): np.float64(0.3), np.str_('c'): np.float64(0.2)}",
    "{b'a': 1/2, b'b': 3/10, b'c': 1/5}",
    "symbols = ['a', 'b', 'c']\nprobs = [0.5, 0.3, 0.2]",
    "symbols = {'a','b','c'}; p = [.5 .3 .2];",
    "('a', 5)\n('b', 3)\n('c', 2)",
    "[('a', 5); ('b', 3); ('c', 2)]",
    "{'letter': ['a', 'b', 'c'], 'count': [5, 3, 2]}",
    '{"frequencies": {"a": 5, "b": 3, "c": 2}}',
    '[{"a": 5}, {"b": 3}, {"c": 2}]',
    "Map(3) { 'a' => 5, 'b' => 3, 'c' => 2 }",
    "c(a = 0.5, b = 0.3, c = 0.2)",
    "a    5\nb    3\nc    2\nName: count, dtype: int64",
    ",0\na,5\nb,3\nc,2",
  ]);
  sources("A B C", LAW, [
    "p = [0.5 0.3 0.2];",
    "p = [0.5; 0.3; 0.2]';  % the law",
    "p = [5 3 2]/10",
    "p = [0.5, 0.3, ...\n 0.2];",
    "p =\n\n    0.5000    0.3000    0.2000\n",
    "array([0.5, 0.3, 0.2])",
    "import numpy as np\np = np.array([5, 3, 2], dtype=float)",
    "[5.e-01 3.e-01 2.e-01]",
    "[[0.5 0.3 0.2]]",
    "[|0.5; 0.3; 0.2|]",
    "[0,5 ; 0,3 ; 0,2]",
    "p <- c(0.5, 0.3, 0.2)",
  ]);
  sources(["\n", " ", "'"], LAW, [tex`{'\n': 5, ' ': 3, "'": 2}`, tex`[('\x0a', 5), ('\u0020', 3), ('\'', 2)]`]);
  sources(["\\", "😀", ")"], LAW, [tex`{"\\": 5, "\ud83d\ude00": 3, ")": 2}`]);
  sources("aa ab b", LAW, ["{('a', 'a'): 5, ('a', 'b'): 3, ('b',): 2}"]);
  sources(["a", " ", "b"], LAW, ["a 5\n  3\nb 2", "a : 5\n  : 3\nb : 2"]);
  codes("a b c", "0 10 11", [
    "[('a', '0'), ('b', '10'), ('c', '11')]",
    "{'a': [0], 'b': [1, 0], 'c': [1, 1]}",
    "{'a': bitarray('0'), 'b': bitarray('10'), 'c': bitarray('11')}",
    "{'a': 0b0, 'b': 0b10, 'c': 0b11}",
  ]);
  codes(["\n", "a"], "0 1", [`${tex`'\n'`}\t0\n'a'\t1`]);
  joints(null, null, [
    "[0.1 0.4; 0.2 0.3]",
    "P = [0.1, 0.4; 0.2, 0.3];",
    "[0,1 0,4 ; 0,2 0,3]",
    "[1,4;2,3]/10",
    "[[0.1 0.4]\n [0.2 0.3]]",
    "array([[0.1, 0.4],\n       [0.2, 0.3]])",
    "np.array([[1, 4], [2, 3]]) / 10",
    "0.1 0.4; 0.2 0.3",
  ]);
  joints("0 1", "0 1", [
    "P(0,0)=0.1, P(0,1)=0.4, P(1,0)=0.2, P(1,1)=0.3",
    "P(X=0, Y=0) = 0.1\nP(X=0, Y=1) = 0.4\nP(X=1, Y=0) = 0.2\nP(X=1, Y=1) = 0.3",
    "{(0, 0): 0.1, (0, 1): 0.4, (1, 0): 0.2, (1, 1): 0.3}",
    "{0: {0: 0.1, 1: 0.4}, 1: {0: 0.2, 1: 0.3}}",
    "x,y,p\n0,0,0.1\n0,1,0.4\n1,0,0.2\n1,1,0.3",
    "     0    1\n0  0.1  0.4\n1  0.2  0.3",
  ]);
});

describe("LaTeX", () => {
  sources("a b c", LAW, [
    tex`\begin{tabular}{cc}
a & 0.5 \\
b & 0.3 \\
c & 0.2 \\
\end{tabular}`,
    tex`\begin{table}[h]\centering
\begin{tabular}{|c|p{2cm}|} \hline
\textbf{Symbole} & $P(X=x)$ \\ \hline % the header
$a$ & $\frac{1}{2}$ \\[2pt]
$b$ & $0{,}3$ \\
$c$ & 20\,\% \\ \hline
Total & 1
\end{tabular}\caption{Loi de la source}\end{table}`,
    tex`$$\begin{array}{c|ccc} x & a & b & c \\ \hline p(x) & \dfrac12 & \tfrac{3}{10} & 5^{-1} \end{array}$$`,
    tex`X = \begin{pmatrix} a & b & c \\ 0.5 & 0.3 & 0.2 \end{pmatrix}`,
    tex`a & 5 \\
b & 3 \\
c & 2`,
    tex`\begin{align*}
P(a) &= \frac12 \\
P(b) &= 0.3 \\
P(c) &= 0.2
\end{align*}`,
    tex`| $x$ | $p(x)$ |
|---|---|
| $a$ | $\frac12$ |
| **b** | 0.3 |
| c | 0.2 |`,
  ]);
  sources("& α s_10", LAW, [tex`\begin{tabular}{ll}\& & 5\\ $\alpha$ & 3\\ $s_{10}$ & 2\end{tabular}`]);
  codes("a b c", "0 10 11", [
    tex`\begin{tabular}{lccc} Symbol & a & b & c \\ Code & \texttt{0} & \texttt{10} & $11$ \end{tabular}`,
  ]);
  joints(null, null, [tex`P = \begin{bmatrix} 0.1 & \frac{2}{5} \\ 0.2 & 0.3 \end{bmatrix}`]);
  joints("a b", "0 1", [
    tex`\begin{array}{c|cc} X \backslash Y & 0 & 1 \\ \hline a & 0.1 & 0.4 \\ b & 0.2 & 0.3 \end{array}`,
  ]);
});

describe("headers and layouts are known by their shape", () => {
  sources("a espace c", LAW, [
    "Caractère;Apparitions\na;5\nespace;3\nc;2",
    "Zeichen\tHäufigkeit\na\t5\nespace\t3\nc\t2",
    "字,频率\na,5\nespace,3\nc,2",
    "Статистика\nБуква;Частота\na;5\nespace;3\nc;2",
    "Rang;Zeichen;Anzahl\n1;a;5\n2;espace;3\n3;c;2",
    "Zeichen;a;espace;c\nAnzahl;5;3;2",
  ]);
  sources("a b c", LAW, [
    "Lettre;2019\na;5\nb;3\nc;2",
    "3\na 5\nb 3\nc 2",
    "Wert a b c\nAnzahl 5 3 2\nAnteil 0.5 0.3 0.2",
  ]);
  sources("a b c d e", "2/5 1/5 1/5 1/10 1/10", [
    "a 4 d 1\nb 2 e 1\nc 2",
    "Lettre;%;Lettre;%\na;40;d;10\nb;20;e;10\nc;20;;",
    "a b c\n4 2 2\nd e\n1 1",
    "Lettre a b c\nNombre 4 2 2\nLettre d e\nNombre 1 1",
  ]);
  codes("a b c", "0 10 11", [
    "Char,Bits\na,0\nb,10\nc,11",
    "Nr;Zeichen;code\n1;a;0\n2;b;10\n3;c;11",
    "N°;Signe;code\n1;a;0\n2;b;10\n3;c;11",
    "1;a;0\n2;b;10\n3;c;11",
    "Zeichen a b c\nWort 0 10 11",
    "a 0 1\nb 10 2\nc 11 2",
  ]);
  codes("x y z", "a ba bb", ["Zeichen,Wort\nx,a\ny,ba\nz,bb"]);
  codes(null, "0 10 11", ["Bits\n0\n10\n11"]);
  test("what is skipped is told", () => {
    assert.deepEqual(noteCodes(ct.parseSource("Soit P(a)=0.5 et P(b)=0.5. Calculer H.")), [
      "skipped-text",
      "skipped-text",
    ]);
    assert.deepEqual(noteCodes(ct.parseSource("2\na 3\nb 1")), ["skipped-count"]);
    assert.deepEqual(noteCodes(ct.parseCode("Char,Bits\na,0\nb,1")), ["skipped-header"]);
    for (const header of ["mot,symbole", "word,letter"])
      assert.deepEqual(ct.parseCode(`${header}\n0,A\n10,B\n11,C`).codewords, ["0", "10", "11"]);
  });
});

describe("what copying does to a table is undone", () => {
  sources("a b c", LAW, [
    "p(a) = 0, 5, p(b) = 0, 3, p(c) = 0, 2",
    "Symbole a b c\nProbabilité 0, 5 0, 3 0, 2",
    "𝑃(𝑎) = 0,5 ; 𝑃(𝑏) = 0,3 ; 𝑃(𝑐) = 0,2",
    "a：0.5，b：0.3，c：0.2",
    "a.......50%\nb.......30%\nc ... 20%",
    "┌───┬───┐\n│ a │ 5 │\n│ b │ 3 │\n│ c │ 2 │\n└───┴───┘",
    "a\nb\nc\n0,5\n0,3\n0,2",
    "Symbole\nProbabilité\na\n0,5\nb\n0,3\nc\n0,2",
    "  symbol  prob\n0      a  0.5\n1      b  0.3\n2      c  0.2",
    "Une source émet les symboles a, b, c avec les probabilités respectives 0,5, 0,3 et 0,2.",
    "A source has 3 letters a, b and c, with probabilities 1/2, 3/10 and 1/5 respectively.",
    "a\t5\nb\t3\nc\t2\nSumme\t10",
    "a\t0,5\nb\t0,3\nc\t0,2\nH(X) =\t1,49",
    "a\t0,5\nb\t0,3\nc\t0,2\nEntropie\t1,49",
    "Letter\tRelative frequency[1]\n\tTexts\na\t50%\nb\t30%\nc\t20%",
  ]);
  sources("A B C", LAW, [
    "P = {0, 5; 0, 3; 0, 2}",
    "[1] 0.5 0.3\n[3] 0.2",
    "p =\n\n  Columns 1 through 2\n\n    0.5000    0.3000\n\n  Column 3\n\n    0.2000",
    "n =\n\n   1.0e+03 *\n\n    5.0000    3.0000    2.0000",
  ]);
  sources("p q f", LAW, ["p q f\n0,5 0,3 0,2", "| p | q | f |\n|-|-|-|\n| 5 | 3 | 2 |"]);
  sources(["Face 1", "Face 2", "Face 3"], LAW, ["Face 1 0,5\nFace 2 0,3\nFace 3 0,2"]);
  sources(["a", " ", ","], LAW, ["a,5\n ,3\n,,2"]);
  codes("a b f", "0 10 11", [
    "a b f\n0 10 11",
    "a-0 b-10 f-11",
    "a,０\nb,１０\nf,１１",
    "{'0': 'a', '10': 'b', '11': 'f'}",
    "a 0₂\nb 10₂\nf 11₂",
    "a 0\nb 10\nf 11\nL = 1,5",
  ]);
  codes("A B E", "·− −··· ·", ["A · −\nB − · · ·\nE ·"]);
  joints(null, null, [
    "0.1 0.4 0.5\n0.2 0.3 0.5\n0.3 0.7 1",
    "     [,1] [,2]\n[1,]  0.1  0.4\n[2,]  0.2  0.3",
    "P = 1/10*[1 4; 2 3]",
  ]);
  joints("X=0 X=1", "Y=0 Y=1", ["\tY=0\tY=1\nX=0\t0,1\t0,4\nX=1\t0,2\t0,3", "Y=0 Y=1\nX=0 0.1 0.4\nX=1 0.2 0.3"]);
  joints("1 2", "1 2", ["0,1,2\n1,0.1,0.4\n2,0.2,0.3"]);
  test("a conditional law is pointed out", () =>
    assert.deepEqual(noteCodes(ct.parseJoint("0.9 0.1\n0.2 0.8")), ["rows-are-laws"]));
});

describe("an unlikely reading is refused, with its cause", () => {
  for (const [call, table, code, details] of [
    ["parseSource", "a 3\n 9\nb 2", "missing-symbol", { row: 2, alone: "9" }],
    ["parseSource", "7\na 3\nb 1", "missing-symbol", { row: 1, alone: "7" }],
    ["parseSource", "a -> 5\nb -> x\nc -> 2", "unreadable-weight", { row: 2, value: "x" }],
    ["parseSource", "S = {a, b, c}, P = {0.5, 0.5}", "unequal-lists", { first: 3, second: 2 }],
    ["parseSource", "[0.1 0.2 ... 0.3]", "unreadable-weight", { value: "..." }],
    ["parseSource", "('a' 5\n('b' 3", "odd-symbol", { row: 1 }],
    ["parseSource", "A;1\nB;1;5", "two-weight-columns", {}],
    ["parseSource", "symbol;p\nA;1\nB;1;5", "uneven-row", { row: 3, value: "5" }],
    ["parseSource", "A;12,000\nB;500", "two-readings", { first: "12", second: "12000" }],
    ["parseSource", "P = (0, 4, 0, 3, 0, 2, 0, 1)", "two-readings", {}],
    ["parseSource", "p = [1/8]*8", "unreadable-weight", {}],
    ["parseSource", "A 2-1\nB 2-2\nC 2-2", "flattened-power", { power: "2^-1" }],
    ["parseSource", "A\t1/2/2024\nB\t1/4/2024", "date-for-weight", { row: 1 }],
    ["parseSource", "p1 = 0.4, p2 = ... = p7 = 0.1", "ellipsis", {}],
    ["parseSource", "Symbole a b\nProbabilité 0.5 x", "unreadable-weight", { row: 3, turned: true }],
    ["parseCode", "a 0,5\nb 0,25\nc 0,25", "no-codewords", {}],
    ["parseCode", "[('a', '0'), ('b', '10')", "odd-codeword", {}],
    ["parseCode", "0, 10, puis 11", "odd-codeword", { value: "puis 11" }],
    ["parseCode", "a 0\nb 10 11", "uneven-row", { row: 2 }],
  ])
    test(JSON.stringify(table), () => assertRefused(() => ct[call](table), code, details));
});

describe("markup, cases and what programs print", () => {
  sources("a < é", LAW, [
    "<TABLE border=1><caption>Loi</caption>\n<tr><th>Symbole</th><th>p</th></tr>\n<tr><td><b>a</b></td><td>0,5</td></tr><tr><td>&lt;</td><td>30&nbsp;%</td></tr><tr><td>&eacute;</td><td>0,2</td></tr></TABLE>",
    "<tr><td>x<td>a<td>&#x3C;<td>&#233;<tr><td>P(x)<td>2<sup>-1</sup><td>0.3<td>0.2",
    '{| class="wikitable"\n|+ Loi\n|-\n! Symbol !! Weight\n|-\n| [[A (letter)|a]] || 5\n|-\n| <nowiki><</nowiki>\n| align="right" | 3\n|-\n| é || 2\n|}',
  ]);
  sources("a b c", "1/2 1/4 1/4", [
    tex`P(X=x) = \begin{cases} 1/2 & \text{si } x = a \\ 1/4 & \text{si } x \in \{b, c\} \\ 0 & \text{sinon} \end{cases}`,
    tex`p(x) = \begin{cases} \frac12, & x = a, \\ \frac14, & \text{if } x = b \text{ or } x = c. \end{cases}`,
    "a2 b1 c1",
    "a2\nb1\nc1",
    "a 5/10 = 0,5\nb 1/4 = 25 %\nc 1/4 ≈ 0,25",
  ]);
  sources("1 2 3", LAW, ["symbols = 1:3;\np = [0.5 0.3 0.2];"]);
  sources([" ", "a", "b"], LAW, ["{ =5, a=3, b=2}"]);
  sources(["a", " ", "b"], LAW, ["{a=5,  =3, b=2}"]);
  sources(["\\", "%", "<"], LAW, [tex`["\" = 5, "%" = 3, "<" = 2]`]);
  codes("1 2 3", "0 10 11", [
    "dict =\n\n  3×2 cell array\n\n    {[1]}    {[  0]}\n    {[2]}    {[1 0]}\n    {[3]}    {[1 1]}",
  ]);
  codes("a b c", "0 10 11", ["    'a'    [0]\n    'b'    [1 0]\n    'c'    [1 1]", "a0 b10 c11"]);
  joints("0 1", "u v", [
    "Y    u    v\nX\n0  0.1  0.4\n1  0.2  0.3",
    "Y      u    v  All\nX\n0    0.1  0.4  0.5\n1    0.2  0.3  0.5\nAll  0.3  0.7  1.0",
    "X\\Y;u;v;note\n0;0.1;0.4;rain\n1;0.2;0.3;sun",
    "note;X\\Y;u;v\nrain;0;0.1;0.4\nsun;1;0.2;0.3",
  ]);

  test("a condition or a size that hides the data is named", () => {
    assertRefused(
      () => ct.parseSource(tex`\begin{cases} 1/2 & x = 0 \\ 1/8 & x \geq 1 \end{cases}`),
      "unnamed-symbols",
    );
    assertRefused(
      () => ct.parseSource(tex`\begin{cases} 1/2 & x = 0 \\ 1/8 & \text{sinon} \end{cases}`),
      "unnamed-symbols",
    );
    assertRefused(() => ct.parseCode("    {[1]}    {[0]}\n    {[2]}    {1×2 double}"), "size-for-value");
  });

  test("a file from a French Windows console is read in its code page", () => {
    const bytes = Uint8Array.of(0x82, 59, 51, 10, 0x85, 59, 49);
    assert.ok(ct.parseSource(bytes).alternatives.some(({ options }) => options.encoding === "ibm850"));
    assert.deepEqual(ct.parseSource(bytes, { encoding: "cp850" }).symbols, ["é", "à"]);
  });
});

describe("what PDFs, consoles and programs do to a table", () => {
  sources("a b c", LAW, [
    "Soit une source S = {a, b, c} de probabilités respectives 0,5 ; 0,3 et 0,2.",
    "a b c\nFrequency (in thousands) 5 3 2",
    ">>> Counter(\"aaaaabbbcc\")\nCounter({'a': 5, 'b': 3, 'c': 2})",
    "char[] charArray = { 'a', 'b', 'c' };\nint charfreq[] = { 5, 3, 2 };",
    "freq.put('a', 5);\nfreq.put('b', 3);\nfreq.put('c', 2);",
    "freq['a'] = 5\nfreq['b'] = 3\nfreq['c'] = 2",
    "x\na b c \n5 3 2 ",
    "– a : 5 fois\n– b : 3 fois\n– c : 2 fois",
    "Exercice 2\nSymbole Probabilité\na 0,5\nb 0,3\nc 0,2\n1. Calculer l'entropie.",
    "Étiquettes de lignes\tNombre de Lettre\na\t5\nb\t3\nc\t2\n(vide)\t\nTotal général\t10",
    "{|\n|-\n| a || {{formatnum:50.0}} %\n|-\n| b || 30 %\n|-\n| c || 20 %\n|}",
  ]);
  sources("0 1 2", LAW, [
    "[(5, '0'), (3, '1'), (2, '2')]",
    "symbols = 0:2; p = [0.5 0.3 0.2];\ndict = huffmandict(symbols,p);",
    "x\n 0  1  2 \n50 30 20 ",
  ]);
  sources("s1 s2 s3", LAW, ["s 1 s 2 s 3\n0.5 0.3 0.2"]);
  sources("A B C D", "3/10 3/10 1/5 1/5", ["A, B : 0,3\nC, D : 0,2"]);
  sources(["a", " ", "c"], LAW, [",symbol,count\n0,a,5\n1, ,3\n2,c,2", "      5 a\n      3  \n      2 c"]);
  codes("a b c", "0 10 11", [
    "a −→ 0\nb −→ 10\nc −→ 11",
    "a 7→ 0, b 7→ 10, c 7→ 11",
    "Lettre a b c\nMot de code 0 10 11",
    "Symbole Code 1 Code 2\na 0 00\nb 10 01\nc 11 10",
  ]);
  codes("A B E", "•— —••• •", ["A • —\nB — • • •\nE •"]);
  joints("0 1", "0 1", [
    "X \\ Y 0 1\n0 0,1 0,4\n1 0,2 0,3",
    "X / Y 0 1\n0 0,1 0,4\n1 0,2 0,3",
    tex`\begin{tabular}{cc|cc} & & \multicolumn{2}{c}{Y}\\ & & 0 & 1\\\hline \multirow{2}{*}{X} & 0 & 0.1 & 0.4\\ & 1 & 0.2 & 0.3\end{tabular}`,
  ]);
  joints(null, null, [
    "P <- matrix(c(0.1,0.2,0.4,0.3), nrow=2)",
    "matrix(c(0.1, 0.4, 0.2, 0.3), ncol = 2, byrow = TRUE)",
    "double[][] p = {{0.1, 0.4}, {0.2, 0.3}};",
  ]);

  test("pairs may be listed with their counts", () => {
    for (const text of ["X,Y,n\n0,0,10\n0,1,40\n1,0,20\n1,1,30", "x y effectif\n0 0 10\n0 1 40\n1 0 20\n1 1 30"])
      assert.deepEqual(ct.parseJoint(text).matrix, [words("10 40"), words("20 30")]);
  });

  test("a power that has lost its exponent is never a difference", () => {
    assertRefused(() => ct.parseSource("a 2−1\nb 2−2\nc 2−2"), "flattened-power");
    assertRefused(() => ct.parseJoint("2−1 2−2\n2−2 0"), "flattened-power");
  });

  test("French from DOS does not pass for Windows-1252", () => {
    assertRefused(() => ct.readText(Uint8Array.from("Fr\x82quence", (sign) => sign.charCodeAt(0))), "foreign-encoding");
  });
});

test("a total under a single row is no second symbol", () => {
  assert.deepEqual(ct.parseSource("A=1 Total=1").symbols, ["A"]);
  assert.deepEqual(ct.parseSource("A 4\nTotal 4").symbols, ["A"]);
});
