import assert from "node:assert/strict";
import { load } from "codetree";
import { importSource } from "./page-source.js";

export const ct = await load();

const { messages } = await importSource("web/locales/messages/index.ts");

export const words = (text) => text.split(" ");
export const lengths = (code) => code.codewords.map((word) => word?.length ?? null);
export const noteCodes = (result) => result.notes.map(({ code }) => code);

/** "12/5" or "2.4" as a pair of integers, without the help of the code under test. */
export function fraction(text) {
  const [top, bottom = "1"] = String(text).split("/");
  const decimals = top.split(".")[1] ?? "";
  return [BigInt(top.replace(".", "")), BigInt(bottom) * 10n ** BigInt(decimals.length)];
}

export function assertExact(actual, expected) {
  const [[a, b], [c, d]] = [fraction(actual), fraction(expected)];
  assert.ok(b > 0n && a * d === b * c, `${actual} is not ${expected}`);
}

export function assertNear(actual, expected, tolerance = 5e-5) {
  const value =
    typeof actual === "string"
      ? actual
          .split("/")
          .map(Number)
          .reduce((top, bottom) => top / bottom)
      : actual;
  // Arithmetic would take null for 0.
  assert.equal(typeof value, "number");
  assert.ok(Math.abs(value - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** A missing detail leaves only a gap in the sentence, so each slot is looked up. Gives the two sentences. */
export function assertWorded(message) {
  assert.ok(messages[message.code], `${message.code} has no text`);
  for (const [, slot, format] of messages[message.code].join().matchAll(/\{([a-z]\w*)(:message)?/g)) {
    const value = message[slot];
    assert.ok(value !== undefined && value !== null, `${message.code} lacks its ${slot}`);
    if (format && typeof value === "string") assert.ok(messages[value], `${value} has no text`);
  }
  const sentences = ["en", "fr"].map((language) => ct.describe(message, { language }));
  for (const sentence of sentences) assert.doesNotMatch(sentence, /\[object/);
  assert.notEqual(sentences[0], sentences[1]);
  return sentences;
}

/** Asserts the error's code and some of its details, and that it has been put into words. */
export function assertRefused(call, code, details = {}) {
  let caught;
  try {
    call();
  } catch (error) {
    caught = error;
  }
  assert.ok(caught, `expected the error ${code}`);
  assert.equal(caught.name, "CodetreeError", caught.stack);
  assert.equal(caught.code, code, caught.message);
  for (const [name, value] of Object.entries(details)) assert.deepEqual(caught.details[name], value, name);
  assert.equal(caught.message, assertWorded({ ...caught.details, code })[0]);
  return caught;
}
