import { band, sizeOf } from "../audit/bands.js";
import { casesOf } from "../examples.js";
import { decode, encode } from "../reference/lzw.js";

const indices = casesOf("indices");
const variations = [{ firstIndex: 1, alphabet: "xyz" }, { firstIndex: 256 }];

// x|y|xy|xyx, where the last phrase is the entry that it completes.
const TEXT = "xyxyxyx";

const encodedFromOne = ({ text, alphabet }) => ({
  indices: encode(text, [...alphabet])
    .map((index) => index + 1)
    .join(" "),
});
const decodedFromOne = ({ indices, alphabet }) => ({
  text: decode(
    indices.map((index) => Math.max(0, index - 1)),
    [...alphabet],
  ),
});

export default {
  "lzw-encode": {
    work: band("indices", ({ text, alphabet }) => encode(text, [...alphabet]).length, 10, 11),
    slips: (posed) => ({
      "numbered from 1": encodedFromOne(posed),
      "the last phrase left out": {
        indices: encode(posed.text, [...posed.alphabet])
          .slice(0, -1)
          .join(" "),
      },
    }),
    shortcuts: {
      "numbered from 1": encodedFromOne,
      "letter by letter": ({ text, alphabet }) => ({
        indices: [...text].map((letter) => alphabet.indexOf(letter)).join(" "),
      }),
    },
    solve: ({ text, alphabet, firstIndex }) => ({
      indices: encode(text, [...alphabet])
        .map((index) => index + firstIndex)
        .join(" "),
    }),
    variations,
    examples: [
      ...indices(
        { task: "lzw-encode", text: TEXT },
        ["0 1 2 4", "correct"],
        ["1 2 3 5", "wrong slip-first-index"],
        ["0 1 2 2 0", "wrong wrong-token"],
      ),
      ...indices(
        { task: "lzw-encode", text: TEXT, firstIndex: 1 },
        ["1, 2, 3, 5", "correct"],
        ["0 1 2 4", "wrong slip-first-index"],
      ),
    ],
  },

  "lzw-decode": {
    work: sizeOf("indices", "indices", 10, 11),
    slips: (posed) => ({ "numbered from 1": decodedFromOne(posed) }),
    shortcuts: {
      "numbered from 1": decodedFromOne,
      "the letters alone": ({ indices, alphabet }) => ({
        text: indices.map((index) => alphabet[index] ?? "").join(""),
      }),
    },
    solve: ({ indices, alphabet, firstIndex }) => ({
      text: decode(
        indices.map((index) => index - firstIndex),
        [...alphabet],
      ),
    }),
    variations,
    examples: casesOf("text")(
      { task: "lzw-decode", indices: "0 1 2 4", alphabet: "xy" },
      [TEXT, "correct"],
      ["xyxyxyy", "wrong wrong-symbol"],
    ),
  },
};
