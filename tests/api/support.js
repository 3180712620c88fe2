import assert from "node:assert/strict";
import { load } from "codetree";

export const ct = await load();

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
  assert.ok(a * d === b * c, `${actual} is not ${expected}`);
}

export function assertNear(actual, expected, tolerance = 5e-5) {
  const value = typeof actual === "string" ? actual.split("/").reduce((top, bottom) => top / bottom) : actual;
  assert.ok(Math.abs(value - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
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
  assert.doesNotMatch(caught.message, /^[\w-]+$|undefined|\[object/);
  return caught;
}
