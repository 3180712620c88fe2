// Tables of answers. Their expected outcomes are model-labelled, from the figures in the comments beside them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { outcome } from "../judging.js";
import { assertWorded } from "../support.js";

const brief = (value) => JSON.stringify(value).slice(0, 120);

/** The messages' codes, once each is seen to be worded. */
export function codesOf(messages) {
  messages.forEach(assertWorded);
  return messages.map(({ code }) => code);
}

/**
 * A test for each outcome of `table`, which lists the values of `field` that must have it, or whole answers if
 * `field` is null. An outcome is a verdict, with or without the first feedback's code; "|" sets choices apart.
 * A question that names no format is tried bare, with format 1's defaults, and in format 2.
 */
export function judges(question, field, table, options) {
  for (const [expected, values] of Object.entries(table))
    test(`${expected}: ${brief(question)}`, () => {
      const pattern = new RegExp(`^(${expected})( |$)`);
      const misjudged = (question.format ? [question.format] : [undefined, 2]).flatMap((format) =>
        values.flatMap((value) => {
          const found = outcome({ ...question, format }, field ? { [field]: value } : value, options);
          return pattern.test(found) ? [] : [`format ${format ?? 1}: ${brief(value)} is ${found}`];
        }),
      );
      assert.deepEqual(misjudged, []);
    });
}
