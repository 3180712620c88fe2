// The command's options for reading tables and texts.
import assert from "node:assert/strict";
import { test } from "node:test";
import { workspace } from "./workspace.js";

const LANGUAGES = "letter;French;English\ne;0,5;0,25\nt;0,25;0,5\na;0,25;0,25\n";
/** In Windows-1251, а to я are the bytes E0 to FF. */
const cyrillic = (text) =>
  Uint8Array.from(text, (sign) => (sign < "а" ? sign.charCodeAt(0) : sign.charCodeAt(0) - 0x350));
const RUSSIAN = cyrillic("буква;частота\nо;2\nе;1\nа;1\n");

function printed({ status, stdout, stderr }) {
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

/** The flags of each line of a refusal's advice. */
function advice({ status, stderr }) {
  assert.equal(status, 1);
  return Array.from(stderr.matchAll(/^ {2}(--.*?) {2}/gm), ([, flags]) => flags);
}

test("a refusal prints the flags to add, and each of them works", (t) => {
  const { run } = workspace(t, { "t.csv": LANGUAGES });
  const flags = advice(run("build t.csv"));
  assert.ok(flags.includes("--column 2") && flags.includes("--column 3"), flags.join());
  for (const each of flags) printed(run(`build t.csv --json ${each}`));
  for (const column of ["3", "English"])
    assert.deepEqual(printed(run(`build t.csv --json --column ${column}`)).probabilities, ["1/4", "1/2", "1/4"]);
  assert.match(run("build t.csv --language fr").stderr, /ajoutez.*\n.*--column 2 +Utiliser la colonne 2/);
  assert.equal(run("encode t.csv t --column 3").stdout.trim().length, 1);
  assert.equal(run(`decode t.csv ${run("encode t.csv tea --column 3").stdout.trim()} --column 3`).stdout, "tea");
});

test("each option reaches the reader", (t) => {
  const { run } = workspace(t);
  const built = (flags, table) => printed(run(`build - --json ${flags}`, table));
  assert.deepEqual(built("--header yes", "x;1\na;1\nb;3").symbols, ["a", "b"]);
  assert.deepEqual(built("--header no", "x;1\na;1\nb;3").symbols, ["x", "a", "b"]);
  assert.deepEqual(built("--across yes", "1;2\n3;4").symbols, ["1", "2"]);
  assert.deepEqual(built("--across no", "1;2\n3;4").symbols, ["1", "3"]);
  assert.deepEqual(built("--symbol-column 2", "a;x;1\nb;y;3").symbols, ["x", "y"]);
  assert.deepEqual(built("--mark thousands", "a;1,500\nb;500").probabilities, ["3/4", "1/4"]);
  assert.deepEqual(built("--mark decimal", "a;1,500\nb;6").probabilities, ["1/5", "4/5"]);
  assert.deepEqual(built("", "␣;1\nb;3").symbols, [" ", "b"]);
  assert.deepEqual(built("--as-written", "␣;1\nb;3").symbols, ["␣", "b"]);
  assert.match(run("build - --header maybe", "a;1").stderr, /--header.*yes, no/);
  assert.match(run("analyze --help").stdout, /--symbol-column/);
});

test("the source of analyze has flags of its own", (t) => {
  const { run } = workspace(t, { "code.txt": "e 0\nt 10\na 11", "t.csv": LANGUAGES });
  assert.ok(advice(run("analyze code.txt --source t.csv")).includes("--source-column 3"));
  assert.equal(printed(run("analyze code.txt --source t.csv --source-column 3 --json")).meanLength, "7/4");
});

test("tables and texts in another encoding", (t) => {
  const { run } = workspace(t, {
    "ru.csv": RUSSIAN,
    "utf.csv": "о;2\nе;1\nа;1",
    "ru.txt": cyrillic("ооеаооеа"),
    "utf.txt": "ооеаооеа",
  });
  assert.ok(advice(run("build ru.csv")).includes("--encoding windows-1251"));
  assert.deepEqual(printed(run("build ru.csv --encoding windows-1251 --json")).symbols, ["о", "е", "а"]);
  assert.deepEqual(printed(run("build ru.txt --text --encoding windows-1251 --json")).symbols.sort(), ["а", "е", "о"]);
  for (const files of ["ru.csv --input utf.txt", "utf.csv --input ru.txt", "ru.csv --input ru.txt"])
    assert.equal(printed(run(`encode ${files} --encoding windows-1251 --json`)).digits.length, 12);
});

test("encode says that it passed over blanks", (t) => {
  const { run } = workspace(t, { "t.csv": "a;1\nb;1" });
  const { stdout, stderr } = run("encode t.csv", "a b a");
  assert.equal(stdout.trim().length, 3);
  assert.match(stderr, /^2 blank characters .* “␣”, at position 2/);
  assert.equal(run("encode t.csv aba").stderr, "");
});
