import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "codetree";
import { moduleBytes } from "../../scripts/module-files.js";
import { importSource } from "./page-source.js";
import { ct } from "./support.js";

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => `${folder}/${name}`);
const matchesIn = (folder, pattern) =>
  filesIn(folder).flatMap((file) => [...readFileSync(file, "utf8").matchAll(pattern)].map((match) => match[1]));

const { messages } = await importSource("web/locales/messages/index.ts");
// The core can make a code only through this literal: see core/base/message.hpp.
const coreCodes = new Set(matchesIn("core", /"([^"]+)"_code/g));

test("every code that the core can produce has an English and a French text", () => {
  assert.ok(coreCodes.size > 50);
  assert.deepEqual(
    [...coreCodes].filter((code) => !messages[code]?.[0] || !messages[code]?.[1]),
    [],
  );
});

test("so has every code that the page and the command produce, and no text is left unused", () => {
  const thrown = matchesIn("web", /(?:CodetreeError\(|\.error\(|\bcode: )\s*"([a-z-]+)"/g);
  // A lab's state names these by `code` too.
  const integerCodes = ["golomb", "delta", "fibonacci", "rice"];
  assert.ok(thrown.includes("broken-link"));
  assert.deepEqual(
    thrown.filter((code) => !messages[code] && !integerCodes.includes(code)),
    [],
  );
  const outsideLocales = filesIn("web")
    .filter((file) => !file.includes("locales/messages"))
    .map((file) => readFileSync(file, "utf8"))
    .join();
  assert.deepEqual(
    Object.keys(messages).filter((code) => !coreCodes.has(code) && !outsideLocales.includes(`"${code}"`)),
    [],
  );
});

test("both languages of every phrase have the same slots", async () => {
  const slots = (text) => [...new Set([...text.matchAll(/\{(\w+)/g)].map((match) => match[1]))].sort();
  const isPhrase = (value) =>
    Array.isArray(value) && value.length === 2 && value.every((text) => typeof text === "string");
  const phrasesIn = (value) =>
    isPhrase(value) ? [value] : typeof value === "object" ? Object.values(value).flatMap(phrasesIn) : [];
  const { families } = await importSource("web/locales/task-words.ts");
  const phrases = phrasesIn([families, await importSource(...filesIn("web/locales"))]);
  for (const [english, french] of phrases) assert.deepEqual(slots(french), slots(english), english);
  assert.ok(phrases.length > 800);
});

test("errors and notes are worded in the language asked for", async () => {
  const french = await load({ language: "fr" });
  assert.throws(() => french.buildCode([1, -2]), { message: "Ligne 2. Le poids -2 est négatif." });
  const [note] = ct.buildCode([0.333, 0.333, 0.333]).notes;
  assert.match(ct.describe(note), /sum to 0\.999/);
  assert.match(ct.describe(note, { language: "fr" }), /vaut 0,999\u00a0:/);
});

test("the labs' sentences do not wait for those of homework", async () => {
  const { knownMessages } = await importSource("web/locales/messages/known.ts", "web/locales/messages/labs.ts");
  const outsideHomework = filesIn("core").filter((file) => !file.includes("homework"));
  const codes = outsideHomework.flatMap((file) => [...readFileSync(file, "utf8").matchAll(/"([^"]+)"_code/g)]);
  assert.deepEqual(
    codes.map(([, code]) => code).filter((code) => !knownMessages[code]),
    [],
  );
});

test("nor do those of the first module wait for the whole one", async () => {
  const { knownMessages } = await importSource("web/locales/messages/known.ts");
  const strings = moduleBytes("first");
  const held = [...coreCodes].filter((code) => strings.includes(`\0${code}\0`));
  assert.ok(held.includes("negative-weight"));
  assert.deepEqual(
    held.filter((code) => !knownMessages[code]),
    [],
  );
});
