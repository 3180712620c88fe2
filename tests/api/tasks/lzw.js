import { casesOf } from "../examples.js";
import { decode, encode } from "../reference/lzw.js";

const indices = casesOf("indices");
const variations = [{ firstIndex: 1, alphabet: "xyz" }, { firstIndex: 256 }];

// x|y|xy|xyx, where the last phrase is the entry that it completes.
const TEXT = "xyxyxyx";

export default {
  "lzw-encode": {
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
