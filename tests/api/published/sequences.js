// Expected values from textbooks and from other libraries' tests, each with its credit.
// `tie` means that the answer shown is one of several right ones.

export const tunstall = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_tunstall_code.py (Sayood p. 71)",
    probs: ["0.6", "0.3", "0.1"],
    length: 3,
    radix: 2,
    words: [[0, 0, 0], [0, 0, 1], [0, 0, 2], [0, 1], [0, 2], [1], [2]],
    rate: "75/49",
  },
  {
    credit: "rwnobrega/komm:src/komm/_lossless_coding/TunstallCode.py",
    probs: ["0.8", "0.1", "0.1"],
    length: 2,
    radix: 2,
    words: [[0], [1], [2]],
    rate: "2",
  },
];

export const lz78 = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_lz78.py (Cover & Thomas pp. 442-443)",
    text: "ABBABBABBBAABABAA",
    pairs: [
      [0, "A"],
      [0, "B"],
      [2, "A"],
      [2, "B"],
      [1, "B"],
      [4, "A"],
      [5, "A"],
      [3, "A"],
    ],
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_lz78.py (pt.wikipedia LZ78)",
    text: "A_ASA_DA_CASA",
    pairs: [
      [0, "A"],
      [0, "_"],
      [1, "S"],
      [1, "_"],
      [0, "D"],
      [4, "C"],
      [3, "A"],
    ],
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_lz78.py (MacKay Sec. 6.4)",
    text: "1011010100010",
    pairs: [
      [0, "1"],
      [0, "0"],
      [1, "1"],
      [2, "1"],
      [4, "0"],
      [2, "0"],
      [1, "0"],
    ],
    bits: "100011101100001000010",
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_lz78.py (MacKay Ex. 6.5)",
    text: "000000000000100000000000",
    pairs: [
      [0, "0"],
      [1, "0"],
      [2, "0"],
      [3, "0"],
      [2, "1"],
      [4, "0"],
      [6, "0"],
    ],
    bits: "010100110010110001100",
  },
];

export const lzw = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_lzw.py (Wikipedia)",
    text: "TOBEORNOTTOBEORTOBEORNOT#",
    alphabet: "#ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    firstIndex: 0,
    indices: [20, 15, 2, 5, 15, 18, 14, 15, 20, 27, 29, 31, 36, 30, 32, 34, 0],
  },
  {
    credit: "https://github.com/kennyledet/Algorithm-Implementations/pull/378",
    text: "aaaa",
    alphabet: "bytes",
    firstIndex: 0,
    indices: [97, 256, 97],
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_lzw.py (Sayood)",
    text: "wabba wabba wabba wabba woo woo woo",
    alphabet: " abow",
    firstIndex: 0,
    indices: [4, 1, 2, 2, 1, 0, 5, 7, 9, 11, 8, 10, 6, 15, 4, 3, 3, 10, 20, 22, 3],
    count: 21,
  },
];

/** From exercise sheets, with the indices as they are printed. `marks` are the start and the stop among them. */
export const lzwSheets = [
  {
    credit: "https://fr.scribd.com/document/563893156/TD1-CompressionSansPertes",
    text: "DAD DADA DADDY",
    options: { bytes: true },
    printed: "68-65-68-32-256-256-259-257-68-89",
  },
  {
    credit: "st230912/data-comm:06_data-comm_lzw-code.md",
    text: "abc".repeat(12),
    options: { bytes: true },
    printed: "97 98 99 256 258 257 259 262 261 264 260 266 263 99",
  },
  // These two sheets print no answer, and the first does not say what its reserved indices are.
  {
    credit: "https://www.cs.princeton.edu/courses/archive/fall05/cos226/exercises/compress.html",
    text: "wereweherewerewethere",
    options: { bytes: true, reserved: 2 },
    printed: "256 119 101 114 101 258 104 259 261 264 258 116 263 260 257",
    marks: [256, 257],
  },
  {
    credit: "https://www.cs.princeton.edu/courses/archive/spring18/cos226/lectures/study/55DataCompression.html",
    text: "BANANA",
    options: { bytes: "ascii", reserved: 1, hexadecimal: true },
    printed: "42 41 4E 82 41 80",
    marks: [0x80],
  },
];

export const lz77 = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_lz77.py (Abrantes p. 16)",
    text: "AAAABABCCAABACCAAAABC",
    window: 8,
    lookahead: 4,
    triples: [
      [0, 0, "A"],
      [1, 3, "B"],
      [2, 2, "C"],
      [1, 1, "A"],
      [7, 3, "C"],
      [6, 3, "A"],
      [8, 2, "C"],
    ],
  },
  {
    credit:
      "TheAlgorithms/Python:data_compression/lz77.py and rwnobrega/komm:tests/lossless_coding/test_lz77.py (Sayood p. 122)",
    text: "cabracadabrarrarrad",
    window: 7,
    lookahead: 6,
    triples: [
      [0, 0, "c"],
      [0, 0, "a"],
      [0, 0, "b"],
      [0, 0, "r"],
      [3, 1, "c"],
      [2, 1, "d"],
      [7, 4, "r"],
      [3, 5, "d"],
    ],
    tie: true,
  },
  {
    credit: "TheAlgorithms/Python:data_compression/lz77.py",
    text: "aacaacabcabaaac",
    window: 7,
    lookahead: 6,
    triples: [
      [0, 0, "a"],
      [1, 1, "c"],
      [3, 4, "b"],
      [3, 3, "a"],
      [1, 2, "c"],
    ],
  },
];

export const arithmetic = [
  {
    credit: "Nelson & Gailly",
    symbols: [" ", "A", "B", "E", "G", "I", "L", "S", "T"],
    probs: ["0.1", "0.1", "0.1", "0.1", "0.1", "0.1", "0.2", "0.1", "0.1"],
    text: "BILL GATES",
    low: "0.2572167752",
    high: "0.2572167756",
  },
  {
    credit:
      "Sayood 4th ed. p. 100 Problem 5 (solution at http://topic.alibabacloud.com/a/third-time-job_8_8_31354727.html)",
    symbols: ["1", "2", "3"],
    probs: ["0.2", "0.3", "0.5"],
    text: "113231",
    low: "0.027",
    high: "0.0276",
  },
];
