// Writers of one table in every notation, as each one's users or programs escape awkward symbols.
// A row is [symbol, value]; a writer gives undefined for a table that its notation cannot hold.

const isPlain = (symbol) => /^[\p{L}\p{N}]+$/u.test(symbol);
const isBare = (symbol) => !/\s|^''$/.test(symbol);
const csv = (symbol) => (isPlain(symbol) ? symbol : `"${symbol.replaceAll('"', '""')}"`);
const shown = (symbol) => symbol.replaceAll(" ", "␣").replaceAll("\n", "↵").replaceAll("\t", "⇥");
const markdown = (symbol) => shown(symbol).replace(/[!-/:-@[-`{-~]/g, "\\$&");

const numbered = (symbol) => shown(symbol).replace(/[<>&|!]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function python(symbol) {
  const body = JSON.stringify(symbol).slice(1, -1).replaceAll('\\"', '"');
  return symbol.includes("'") && !symbol.includes('"') ? `"${body}"` : `'${body.replaceAll("'", "\\'")}'`;
}

const TEX = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "␣": "\\textvisiblespace{}",
};
const tex = (symbol) => {
  const body = shown(symbol).replace(/[\\~^␣#$%&_{}]/g, (sign) => TEX[sign] ?? `\\${sign}`);
  return isPlain(symbol) ? body : `{${body}}`;
};

const each = (write, joint) => (rows) => rows.map(([symbol, value]) => write(symbol, value)).join(joint);
const around =
  (before, write, after = "") =>
  (rows) =>
    `${before}${write(rows)}${after}`;
const column = (rows, index, write = String) => rows.map((row) => write(row[index]));
const only = (test, write) => (rows) => (rows.every(([symbol]) => test(symbol)) ? write(rows) : undefined);
const sentence = (write, word) => (rows) => {
  const items = rows.map(([symbol, value]) => write(symbol, value));
  return `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}.`;
};

/** `literal` writes a value as a program would, and `heading` names the values' column. */
export const writers = (literal, heading) => ({
  commas: each((s, v) => `${csv(s)},${v}`, "\r\n"),
  semicolons: around(
    `Symbole;${heading}\n`,
    each((s, v) => `${csv(s)};${v.replace(".", ",")}`, "\n"),
  ),
  "tabs under a foreign header": around(
    "Zeichen\tWert\n",
    each((s, v) => `${csv(s)}\t${v}`, "\n"),
  ),
  "bare spaces": only(
    isBare,
    each((s, v) => `${s} ${v}`, "\n"),
  ),
  "bare colons": only(
    isBare,
    each((s, v) => `${s}: ${v}`, "\n"),
  ),
  across: (rows) => `Symbole\t${column(rows, 0, csv).join("\t")}\n${heading}\t${column(rows, 1).join("\t")}`,
  markdown: around(
    `| Symbol | ${heading} |\n|---|--:|\n`,
    each((s, v) => `| ${markdown(s)} | ${v} |`, "\n"),
  ),
  json: (rows) => `{${rows.map(([s, v]) => `${JSON.stringify(s)}: ${JSON.stringify(v)}`).join(",\n")}}`,
  dictionary: around(
    "{",
    each((s, v) => `${python(s)}: ${literal(v)}`, ", "),
    "}",
  ),
  counter: around(
    "Counter({",
    each((s, v) => `${python(s)}: ${literal(v)}`, ",\n         "),
    "})",
  ),
  pairs: around(
    "table = [",
    each((s, v) => `(${python(s)}, ${literal(v)})`, ", "),
    "]",
  ),
  "printed pairs": each((s, v) => `${python(s)} ${v}`, "\n"),
  "two lists": (rows) =>
    `symbols = [${column(rows, 0, python).join(", ")}]\n${heading} = [${column(rows, 1, literal).join(", ")}]`,
  events: sentence((s, v) => `P(X=${isPlain(s) ? s : python(s)}) = ${v}`, "et"),
  "bare equalities": only(
    isBare,
    each((s, v) => `${s} = ${v}`, ", "),
  ),
  arrows: sentence((s, v) => `${isPlain(s) ? s : python(s)} -> ${v}`, "and"),
  "bare arrows": only(
    isBare,
    each((s, v) => `${s} → ${v}`, "\n"),
  ),
  html: around(
    `<table>\n<tr><th>Symbol<th>${heading}\n`,
    each((s, v) => `<tr><td>${numbered(s)}</td> <td align="right">${v}</td></tr>`, "\n"),
    "\n</table>",
  ),
  wikitext: around(
    `{| class="wikitable"\n! Symbol !! ${heading}\n`,
    each((s, v) => `|-\n| ${numbered(s)} || ${v}`, "\n"),
    "\n|}",
  ),
  tabular: around(
    "\\begin{tabular}{lr}\n",
    each((s, v) => `${tex(s)} & $${v}$ \\\\`, "\n"),
    "\n\\end{tabular}",
  ),
  array: (rows) =>
    `\\begin{array}{c|c} x & ${column(rows, 0, tex).join(" & ")} \\\\ \\hline \\text{${heading}} & ${column(rows, 1).join(" & ")} \\end{array}`,
});

const labelled = (corner, label, write, { xs, ys, matrix }) =>
  [[corner, ...ys.map(label)], ...matrix.map((row, x) => [label(xs[x]), ...row])].map(write);
const eachCell = ({ xs, ys, matrix }, write) =>
  matrix.flatMap((row, x) => row.map((value, y) => write(xs[x], ys[y], value)));
const plainOnly = (write) => (table) => ([...table.xs, ...table.ys].every(isPlain) ? write(table) : undefined);

/** Of `{xs, ys, matrix}`. Those whose names start with "unlabelled" write the matrix alone. */
export const jointWriters = {
  commas: (table) => labelled("X\\Y", csv, (row) => row.join(","), table).join("\r\n"),
  semicolons: (table) =>
    labelled("", csv, (row) => row.map((cell) => cell.replace(/^0\./, "0,")).join(";"), table).join("\n"),
  markdown: (table) =>
    labelled("X \\\\ Y", markdown, (row) => `| ${row.join(" | ")} |`, table)
      .toSpliced(1, 0, "|--|--|")
      .join("\n"),
  html: (table) => labelled("", numbered, (row) => `<tr><td>${row.join("<td>")}`, table).join("\n"),
  tabular: (table) =>
    `\\begin{tabular}{c|cc}\n${labelled("$X \\backslash Y$", tex, (row) => row.join(" & "), table).join(" \\\\\n")}\n\\end{tabular}`,
  crosstab: plainOnly((table) =>
    labelled("col_0", String, (row) => row.join("  "), table)
      .toSpliced(1, 0, "row_0")
      .join("\n"),
  ),
  events: plainOnly((table) => eachCell(table, (x, y, value) => `P(X=${x}, Y=${y}) = ${value}`).join(" ; ")),
  "a dictionary of pairs": (table) =>
    `{${eachCell(table, (x, y, value) => `(${python(x)}, ${python(y)}): ${value}`).join(", ")}}`,
  "nested dictionaries": ({ xs, ys, matrix }) =>
    `{${matrix.map((row, x) => `${python(xs[x])}: {${row.map((value, y) => `${python(ys[y])}: ${value}`).join(", ")}}`).join(",\n ")}}`,
  "unlabelled spaces": ({ matrix }) => matrix.map((row) => row.join(" ")).join("\n"),
  "unlabelled numpy": ({ matrix }) => `array([${matrix.map((row) => `[${row.join(", ")}]`).join(",\n       ")}])`,
  "unlabelled MATLAB": ({ matrix }) => `P = [${matrix.map((row) => row.join(" ")).join("; ")}];`,
  "unlabelled pmatrix": ({ matrix }) =>
    `\\begin{pmatrix} ${matrix.map((row) => row.join(" & ")).join(" \\\\ ")} \\end{pmatrix}`,
};
