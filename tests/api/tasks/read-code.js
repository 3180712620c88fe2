import { band, sizeOf } from "../audit/bands.js";
import { casesOf } from "../examples.js";
import { backwards } from "../reference/code-claims.js";
import { readings } from "../reference/decodability.js";
import { writeText } from "../reference/typing.js";

const words = casesOf("codewords");
const texts = casesOf("texts");

const fromTheLeaf = ({ codewords }) => ({ codewords: codewords.map(backwards) });
const flipped = ({ codewords }) => ({ codewords: codewords.map((word) => word.replace(/./g, (digit) => 1 - digit)) });

const readingsOf = ({ digits, codewords, symbols }) =>
  readings(digits, codewords).map((ranks) => writeText(ranks, symbols));

export default {
  "read-tree": {
    work: sizeOf("codewords", "words", 7),
    slips: (posed) => ({ "from the leaf up": fromTheLeaf(posed), "0 and 1 swapped": flipped(posed) }),
    shortcuts: { "from the leaf up": fromTheLeaf, "0 and 1 swapped": flipped },
    solve: ({ codewords }) => ({ codewords }),
    variations: [
      { radix: 3 },
      { method: "shannon-fano" },
      { source: [4, 2, 1, 1] },
      { codewords: { random: { symbols: 12 } } },
    ],
    examples: [
      ...words(
        { task: "read-tree", codewords: "a 0, b 10, c 110, d 111" },
        [["0", "10", "110", "111"], "correct"],
        ["d: 111, c: 110, b: 10, a: 0", "correct"],
        [["0", "01", "011", "111"], "partly-correct slip-leaf-to-root"],
        [["0", "10", "", ""], "partly-correct wrong-tree-words"],
        [["1", "01", "001", "000"], "wrong wrong-tree-words"],
        [["a", "ba", "bba", "bbb"], "unreadable invalid-digit"],
      ),
      // Morse's tree has symbols on its inner nodes.
      ...words({ task: "read-tree", codewords: [".", "-", ".-"] }, [[".", "-", ".-"], "correct"]),
      ...words({ task: "read-tree", method: "shannon", source: [0.5, 0.25, 0.15, 0.1] }, ["0 10 110 1110", "correct"]),
    ],
  },

  readings: {
    work: [band("readings", (posed) => readingsOf(posed).length, 3, 4), sizeOf("digits", "digits", 9, 11)],
    slips: (posed) => ({ "a reading left out": { texts: readingsOf(posed).slice(1) } }),
    shortcuts: { "one reading alone": (posed) => ({ texts: readingsOf(posed).slice(0, 1) }) },
    solve: (posed) => ({ texts: readingsOf(posed) }),
    variations: [
      { radix: 3 },
      { codewords: "0 010 01 10" },
      { digits: "0100110" },
      { digits: { random: { length: 8 } } },
    ],
    examples: [
      // 010 is 010, 0|10 or 01|0.
      ...texts(
        { task: "readings", codewords: "0 010 01 10", digits: "010" },
        ...[
          ["B", "AD", "CA"],
          [["C", "A"], ["B"], ["A", "D"]],
          "CA\nB\nAD",
          "b, ad, ca.",
          "B AD CA",
          "A D ou C A ou B",
          "A, D; C, A; B",
          "(A,D), (C,A), (B)",
          "{A|D, C|A, B}",
          "1) A D\n2) C A\n3) B",
          "0|10, 01|0, 010",
          "0 10 = AD\n01 0 = CA\n010 = B",
          "B, AD, CA, AD",
        ].map((typed) => [typed, "correct"]),
        ["A D", "partly-correct readings-missing"],
        ["B, AD, CA, DA", "partly-correct not-a-reading"],
        ["DA", "wrong not-a-reading"],
        ["B, AX", "unreadable foreign-symbol"],
      ),
      ...texts(
        { task: "readings", codewords: "sun 0, rain 01, fog 1", digits: "01" },
        ["sun fog, rain", "correct"],
        ["sun fog", "partly-correct readings-missing"],
      ),
    ],
  },
};
