// Writers of one table in every notation, as each one's users or programs escape awkward symbols.
// A row is [symbol, value]; a writer gives undefined for a table that its notation cannot hold.

const isPlain = (symbol) => /^[\p{L}\p{N}]+$/u.test(symbol);
const isBare = (symbol) => !/\s|^''$/.test(symbol);
const csv = (symbol) => (isPlain(symbol) ? symbol : `"${symbol.replaceAll('"', '""')}"`);
const shown = (symbol) => symbol.replaceAll(" ", "␣").replaceAll("\n", "↵").replaceAll("\t", "⇥");
const markdown = (symbol) => shown(symbol).replace(/[!-/:-@[-`{-~]/g, "\\$&");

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
  tabular: around(
    "\\begin{tabular}{lr}\n",
    each((s, v) => `${tex(s)} & $${v}$ \\\\`, "\n"),
    "\n\\end{tabular}",
  ),
  array: (rows) =>
    `\\begin{array}{c|c} x & ${column(rows, 0, tex).join(" & ")} \\\\ \\hline \\text{${heading}} & ${column(rows, 1).join(" & ")} \\end{array}`,
});
