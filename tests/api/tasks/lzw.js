import { band, sizeOf } from "../audit/bands.js";
import { casesOf } from "../examples.js";
import { decode, encode } from "../reference/lzw.js";

const indices = casesOf("indices");
const variations = [
  { firstIndex: 1, alphabet: "xyz" },
  { firstIndex: 256 },
  { reserved: 2, firstIndex: 1 },
  { bytes: "ascii", reserved: 1, hexadecimal: true },
  { bytes: true, hexadecimal: true },
];

/** The first entries. A reserved index has a place, and no text. */
const startOf = ({ alphabet, bytes, reserved = 0 }) => [
  ...(bytes ? String.fromCharCode(...Array(bytes === "ascii" ? 128 : 256).keys()) : alphabet),
  ...Array(reserved).fill(null),
];
const radixOf = ({ hexadecimal }) => (hexadecimal ? 16 : 10);

// x|y|xy|xyx, where the last phrase is the entry that it completes.
const TEXT = "xyxyxyx";

const encodedFromOne = (posed) => ({
  indices: encode(posed.text, startOf(posed))
    .map((index) => index + 1)
    .join(" "),
});
const decodedFromOne = (posed) => ({
  text: decode(
    posed.indices.map((index) => Math.max(0, index - 1)),
    startOf(posed),
  ),
});

export default {
  "lzw-encode": {
    work: band("indices", ({ text, alphabet }) => encode(text, [...alphabet]).length, 10, 11),
    slips: (posed) => ({
      "numbered from 1": encodedFromOne(posed),
      "the last phrase left out": {
        indices: encode(posed.text, startOf(posed)).slice(0, -1).join(" "),
      },
    }),
    shortcuts: {
      "numbered from 1": encodedFromOne,
      "letter by letter": (posed) => ({
        indices: [...posed.text].map((letter) => startOf(posed).indexOf(letter)).join(" "),
      }),
    },
    solve: (posed) => ({
      indices: encode(posed.text, startOf(posed))
        .map((index) => (index + posed.firstIndex).toString(radixOf(posed)))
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
      ...indices(
        { task: "lzw-encode", text: TEXT, reserved: 2 },
        ["0 1 4 6", "correct"],
        ["2 0 1 4 6 3", "correct"],
        ["0 1 2 4", "wrong slip-reserved"],
      ),
      ...indices(
        { task: "lzw-encode", text: "BANANA", bytes: "ascii", reserved: 1, hexadecimal: true },
        ["41 42", "wrong wrong-token"],
        ["0x42, 0x41, 0x4e, 0x82, 0x41", "correct"],
        ["42 41 4G", "unreadable unreadable-token"],
      ),
    ],
  },

  "lzw-decode": {
    work: sizeOf("indices", "indices", 10, 11),
    slips: (posed) => ({ "numbered from 1": decodedFromOne(posed) }),
    shortcuts: {
      "numbered from 1": decodedFromOne,
      "the letters alone": (posed) => ({
        text: posed.indices.map((index) => startOf(posed)[index] ?? "").join(""),
      }),
    },
    solve: (posed) => ({
      text: decode(
        posed.indices
          .map((index) => Number.parseInt(index, radixOf(posed)) - posed.firstIndex)
          .filter((index) => startOf(posed)[index] !== null),
        startOf(posed),
      ),
    }),
    variations,
    examples: [
      ...casesOf("text")(
        { task: "lzw-decode", indices: "42 41 4E 82 41 80", bytes: "ascii", reserved: 1, hexadecimal: true },
        ["BANANA", "correct"],
        ["BANAMA", "wrong wrong-symbol"],
      ),
      ...casesOf("text")(
        { task: "lzw-decode", indices: "0 1 2 4", alphabet: "xy" },
        [TEXT, "correct"],
        ["xyxyxyy", "wrong wrong-symbol"],
      ),
    ],
  },
};
