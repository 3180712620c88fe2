// Seeded tables as spreadsheets and quick typing give them, each with the weights, codewords or matrix that it means.
import { seeded } from "./seeded.js";

const POOLS = [
  [..."abcdefpqxnsw"],
  [..."ABCDEFPXS"],
  [..."0123456"],
  "00 01 10 11 000 001".split(" "),
  "s1 s2 s3 s4 s5 s6 a_1".split(" "),
  "pluie soleil neige vent rain sun the and of".split(" "),
  ["New York", "Le Mans", "Lyon", "Paris 8", "St-Malo", "Nice (06)"],
  [..."abce ,;:=|&%#$\\/-+*.'\"()[]{}<>_^é"],
];
const DELIMITERS = [" ", ",", ";", "\t", ":", "=", ", ", " : ", " = ", " | ", "  "];
const TITLES = [
  "Exercice 2",
  "TD 3 - Huffman",
  "Loi de la source (exercice 1)",
  "Table 1: letter frequencies",
  "# data",
];

function randomRows(reader, below, pick) {
  const pool = pick(POOLS);
  const symbols = [...new Set(Array.from({ length: 2 + below(4) }, () => pick(pool)))];
  const names = symbols.map((symbol) => (below(3) === 0 ? `"${symbol.replaceAll('"', '""')}"` : symbol));
  const mark = pick([",", "."]);
  const spell = pick([
    String,
    (count) => String(count / 100).replace(".", mark),
    (count) => `${count}/100`,
    (count) => `${count} %`,
  ]);
  if (reader === "parseJoint") {
    const ys = pick([
      ["u", "v"],
      ["0", "1", "2"],
    ]);
    const values = symbols.map(() => ys.map(() => spell(below(20))));
    const rows = below(2) ? values : [[pick(["", "X\\Y"]), ...ys], ...values.map((row, x) => [names[x], ...row])];
    return { rows, values };
  }
  const counts = symbols.map(() => 1 + below(19));
  counts[0] += 100 - counts.reduce((sum, count) => sum + count);
  const isCode = reader === "parseCode";
  const values = counts.map((count) => (isCode ? (2 + below(14)).toString(2).slice(1) : spell(count)));
  const header = [pick(["Symbole", "lettre", "x"]), pick(isCode ? ["Code", "Mot de code"] : ["p", "count", "P(x)"])];
  const rows = [...(below(2) ? [header] : []), ...values.map((value, row) => [names[row], value])];
  return { values, rows: below(6) === 0 ? [0, 1].map((column) => rows.map((row) => row[column])) : rows };
}

export function plainTables(seed, count) {
  const below = seeded(seed);
  const pick = (items) => items[below(items.length)];
  return Array.from({ length: count }, () => {
    const reader = pick(["parseSource", "parseSource", "parseCode", "parseJoint"]);
    const { rows, values } = randomRows(reader, below, pick);
    const delimiter = pick(DELIMITERS);
    const lines = rows.map((row) => row.join(delimiter));
    const text = lines.join("\n");
    const forms = [
      `${pick(TITLES)}\n${text}`,
      lines.join("; "),
      `p = {${lines.join(", ")}}`,
      `${text}\nSource : INSEE, recensement`,
    ];
    return { reader, values, text: forms[below(10)] ?? text };
  });
}
