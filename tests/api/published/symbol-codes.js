// Expected values from textbooks and from other libraries' tests, each with its credit.
// `tie` means that the answer shown is one of several right ones.

export const huffman = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_huffman_code.py (Sayood pp. 44, 47)",
    probs: ["0.2", "0.4", "0.2", "0.1", "0.1"],
    radix: 2,
    mean: "2.2",
    lengths: [2, 1, 3, 4, 4],
    minVarianceLengths: [2, 2, 2, 3, 3],
    tie: true,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_huffman_code.py (Haykin Problem 9.13)",
    probs: ["0.7", "0.15", "0.15"],
    radix: 2,
    mean: "1.3",
  },
  {
    credit: "rwnobrega/komm:src/komm/_lossless_coding/HuffmanCode.py (blocks of 2)",
    probs: ["0.64", "0.08", "0.08", "0.08", "0.01", "0.01", "0.08", "0.01", "0.01"],
    radix: 2,
    mean: "1.92",
    lengths: [1, 3, 3, 3, 6, 6, 4, 6, 6],
    tie: true,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_fixed_to_variable_code.py (Cover & Thomas Ex. 5.6.2)",
    probs: ["0.25", "0.25", "0.2", "0.15", "0.15"],
    radix: 3,
    mean: "1.5",
    lengths: [1, 1, 2, 2, 2],
  },
  {
    credit: "Cover & Thomas Ex. 5.7.1",
    probs: ["5/18", "5/18", "4/18", "4/18"],
    radix: 2,
    mean: "36/18",
    lengths: [2, 2, 2, 2],
  },
  {
    credit: "https://www.mathworks.com/help//releases/R2021a/comm/ref/huffmandict.html",
    probs: ["0.3", "0.3", "0.2", "0.1", "0.1"],
    radix: 2,
    mean: "2.2",
    lengths: [2, 2, 2, 3, 3],
  },
  {
    credit: "ilanschnell/bitarray:doc/canonical.rst (abracadabra)",
    probs: ["5/12", "3/12", "1/12", "1/12", "2/12"],
    radix: 2,
    lengths: [1, 2, 4, 4, 3],
  },
  {
    credit: "beling/bsuccinct-rs:minimum_redundancy/src/lib.rs",
    probs: ["3/39", "2/39", "1/39", "12/39", "11/39", "10/39"],
    radix: 2,
    lengths: [3, 4, 4, 2, 2, 2],
  },
  {
    credit: "beling/bsuccinct-rs:minimum_redundancy/src/lib.rs",
    probs: ["3/29", "2/29", "1/29", "12/29", "11/29"],
    radix: 3,
    lengths: [2, 2, 2, 1, 1],
  },
  {
    credit: 'Q&A "The algorithm yields optimal ternary codes"',
    probs: ["0.4", "0.3", "0.2", "0.1"],
    radix: 3,
    mean: "1.3",
  },
];

export const shannon = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_shannon_code.py (Wikipedia)",
    probs: ["15/39", "7/39", "6/39", "6/39", "5/39"],
    lengths: [2, 3, 3, 3, 3],
    mean: "102/39",
  },
  {
    credit: "kedartatwawadi/stanford_compression_library:scl/compressors/shannon_coder.py",
    probs: ["0.3", "0.3", "0.4"],
    lengths: [2, 2, 2],
    codewords: ["01", "10", "00"],
  },
  {
    credit: "kedartatwawadi/stanford_compression_library:scl/compressors/shannon_coder.py",
    probs: ["0.9", "0.1"],
    lengths: [1, 4],
    codewords: ["0", "1110"],
  },
  { credit: "Cover & Thomas 5.7, comment 4", probs: ["0.9999", "0.0001"], lengths: [1, 14] },
];

export const shannonFano = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_fano_code.py (Wikipedia)",
    probs: ["15/39", "7/39", "6/39", "6/39", "5/39"],
    lengths: [2, 2, 2, 3, 3],
    codewords: ["00", "01", "10", "110", "111"],
    mean: "89/39",
  },
  {
    credit: "kedartatwawadi/stanford_compression_library:scl/compressors/fano_coder.py",
    probs: ["0.3", "0.3", "0.4"],
    lengths: [2, 2, 1],
    codewords: ["10", "11", "0"],
  },
  {
    credit: "https://cs.stackexchange.com/questions/32831/shannon-fano-puzzle",
    probs: [
      "16/83",
      "12/83",
      "9/83",
      "7/83",
      "6/83",
      "6/83",
      "6/83",
      "5/83",
      "3/83",
      "3/83",
      "3/83",
      "2/83",
      "1/83",
      "1/83",
      "1/83",
      "1/83",
      "1/83",
    ],
    lengths: [2, 3, 4, 4, 3, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 7, 7],
    codewords: [
      "00",
      "010",
      "0110",
      "0111",
      "100",
      "1010",
      "1011",
      "1100",
      "11010",
      "11011",
      "11100",
      "11101",
      "111100",
      "111101",
      "111110",
      "1111110",
      "1111111",
    ],
    tie: true,
  },
];

export const shannonFanoElias = [
  {
    credit: "Cover & Thomas Ex. 5.9.1",
    probs: ["0.25", "0.5", "0.125", "0.125"],
    lengths: [3, 2, 4, 4],
    codewords: ["001", "10", "1101", "1111"],
    mean: "2.75",
  },
  {
    credit: "Wikipedia, Shannon-Fano-Elias coding",
    probs: ["1/3", "1/4", "1/6", "1/4"],
    lengths: [3, 3, 4, 3],
    codewords: ["001", "011", "1010", "111"],
  },
];

export const canonical = [
  {
    credit: "RFC 1951 3.2.2",
    lengths: [3, 3, 3, 3, 3, 2, 4, 4],
    codewords: ["010", "011", "100", "101", "110", "00", "1110", "1111"],
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_canonical_code.py",
    lengths: [2, 2, 5, 5],
    codewords: ["00", "01", "10000", "10001"],
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_canonical_code.py",
    lengths: [2, 1, 2],
    codewords: ["10", "0", "11"],
    radix: 5,
  },
];

export const decodability = [
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Sayood 2.4.1 code 2)",
    codewords: ["0", "1", "00", "11"],
    uniquelyDecodable: false,
    prefixFree: false,
    kraft: "1.5",
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Sayood 2.4.1 code 4)",
    codewords: ["0", "01", "011", "0111"],
    uniquelyDecodable: true,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Sayood 2.4.1 code 6)",
    codewords: ["0", "01", "10"],
    uniquelyDecodable: false,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Cover & Thomas Table 5.1)",
    codewords: ["0", "010", "01", "10"],
    uniquelyDecodable: false,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Cover & Thomas Table 5.1)",
    codewords: ["10", "00", "11", "110"],
    uniquelyDecodable: true,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Wikipedia)",
    codewords: ["1", "011", "01110", "1110", "10011"],
    uniquelyDecodable: false,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (regression)",
    codewords: ["0", "01", "110"],
    uniquelyDecodable: true,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Sedgewick-Wayne 5.5.3)",
    codewords: ["01", "10", "011", "110"],
    uniquelyDecodable: false,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (Sedgewick-Wayne 5.5.4)",
    codewords: ["01", "1001", "1011", "111", "1110"],
    uniquelyDecodable: false,
    prefixFree: false,
  },
  {
    credit: "rwnobrega/komm:tests/lossless_coding/test_code_properties.py (regression, duplicate words)",
    codewords: ["01", "01"],
    uniquelyDecodable: false,
    prefixFree: false,
  },
];
