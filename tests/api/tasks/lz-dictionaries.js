import { band } from "../audit/bands.js";
import { casesOf } from "../examples.js";

const entries = casesOf("entries");
const right = (...forms) => forms.map((typed) => [typed, "correct"]);

/** The shortest phrases not seen before. LZW's each start on the last letter of the one before, and have two or more. */
function added(text, overlap) {
  const phrases = [];
  for (let [start, end] = [0, 1 + overlap]; end <= text.length; end++) {
    if (phrases.includes(text.slice(start, end))) continue;
    phrases.push(text.slice(start, end));
    start = end - overlap;
  }
  return phrases;
}

const written = (phrases) => ({ entries: phrases.map((phrase) => phrase.replaceAll(" ", "_")).join(" ") });
const lz78 = ({ text }) => written(added(text, 0));
const lzw = ({ text }) => written(added(text, 1));

export default {
  "lz78-dictionary": {
    work: band("phrases", ({ text }) => added(text, 0).length, 8),
    slips: (posed) => ({
      "the unfinished phrase added": written([
        ...added(posed.text, 0),
        posed.text.slice(added(posed.text, 0).join("").length),
      ]),
      "LZW's entries": lzw(posed),
    }),
    shortcuts: { "LZW's entries": lzw, "every symbol a phrase": ({ text }) => written([...text]) },
    solve: lz78,
    variations: [{ alphabet: "01", firstIndex: 1 }, { text: "Le chat et le chien" }],
    examples: [
      // a|b|aa|ab|b
      ...entries(
        { task: "lz78-dictionary", text: "abaaabb" },
        ...right(
          ["a", "b", "aa", "ab"],
          "a|b|aa|ab",
          "ε, A, B, AA et AB.",
          "1:a 2:b 3:aa 4:ab",
          "0: 1:a 2:b 3:aa 4:ab",
          "(1, a) (2, b) (3, aa) (4, ab)",
          "Index\tPhrase\n0\tε\n1\ta\n2\tb\n3\taa\n4\tab",
          "1 2 3 4\na b aa ab",
          "1 a 3 aa\n2 b 4 ab",
          { a: 1, b: 2, aa: 3, ab: 4 },
        ),
        ["a b aa ab b", "wrong repeated-entry"],
        ["a b aa ab ba", "wrong entries-too-many"],
        ["a b aa", "wrong entries-too-few"],
        ["a b aaa bb", "wrong wrong-entry"],
        ["a b ax", "unreadable foreign-symbol"],
        ["1 a 0 2 b 0", "unreadable unpaired-entries"],
      ),
      // MacKay, section 6.4.
      ...entries(
        { task: "lz78-dictionary", text: "1011010100010" },
        ...right("1 0 11 01 010 00 10", "1 1 2 0 3 11 4 01 5 010 6 00 7 10", [
          "1:1",
          "2:0",
          "3:11",
          "4:01",
          "5:010",
          "6:00",
          "7:10",
        ]),
      ),
      // L|a| |l|a |La
      ...entries(
        { task: "lz78-dictionary", text: "La la La" },
        ...right("L a _ l a_ La", "L, a, ␣, l, a␣, La", "L|a| |l|a |La", '"L" "a" " " "l" "a " "La"', [
          "L",
          "a",
          " ",
          "l",
          "a ",
          "La",
        ]),
        ["l a _ L a_ La", "wrong wrong-entry"],
      ),
    ],
  },

  "lzw-dictionary": {
    work: band("entries", ({ text }) => added(text, 1).length, 9, 10),
    slips: (posed) => ({
      "the last entry left out": written(added(posed.text, 1).slice(0, -1)),
      "LZ78's phrases": lz78(posed),
    }),
    shortcuts: {
      "LZ78's phrases": lz78,
      "each two letters in a row": ({ text }) => written([...text].slice(1).map((letter, at) => text[at] + letter)),
    },
    solve: lzw,
    variations: [{ bytes: "ascii", reserved: 1, hexadecimal: true }, { text: "Le chat et le chien" }],
    examples: [
      ...entries(
        { task: "lzw-dictionary", text: "xyxyxyx" },
        ...right(
          "xy yx xyx",
          "2:xy, 3:yx, 4:xyx",
          "2 xy 3 yx 4 xyx",
          "xy=2; yx=3; xyx=4",
          "x y xy yx xyx",
          "0 x\n1 y\n2 xy\n3 yx\n4 xyx",
          [
            { index: 2, phrase: "xy" },
            { index: 3, phrase: "yx" },
            { index: 4, phrase: "xyx" },
          ],
        ),
        ["xy yx xy", "wrong repeated-entry"],
      ),
      ...entries(
        { task: "lzw-dictionary", text: "BANANA", bytes: "ascii", reserved: 9, hexadecimal: true },
        ...right("89 BA 8A AN 8B NA 8C ANA", "ba an na ana"),
      ),
      ...entries(
        { task: "lzw-dictionary", text: "DAD DADA", bytes: true },
        ...right("256:DA 257:AD 258:D_ 259:_D 260:DAD", "DA, AD, D ,  D, DAD"),
      ),
    ],
  },
};
