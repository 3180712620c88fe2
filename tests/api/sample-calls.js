// Arguments for each public function, chosen so that every field is seen both present and absent or null.
import { ct, words } from "./support.js";

const source = { a: 5, b: 3, c: 2 };
const withZero = { a: 0.3, b: 0.3, c: 0.3, d: 0 };
const chain = [
  [0, 1],
  [0.5, 0.5],
];
const bytes = Buffer.from("abracadabra ".repeat(20));

/** The last argument holds the options. */
const bothDetails = (...calls) =>
  calls.flatMap((args) => [true, false].map((detail) => args.with(-1, { ...args.at(-1), detail })));

const codebooks = [
  ct.buildCode(source),
  ct.buildCode(source, { blockLength: 2 }),
  ct.analyzeCode({ a: "0", b: "01", c: "11" }),
  ct.tunstall(source, { length: 3 }),
];

const tasks = ct.tasks().map(({ task }) => ({ id: task, task }));
const assignment = {
  codetree: 1,
  id: "all",
  questions: [...tasks, { id: "own", task: "mean-length", uses: "huffman", prompt: { en: "Yours" }, points: "1/2" }],
};
const posed = ct.variant(assignment, "ada").questions.slice(0, tasks.length);
const solved = posed.map((question) => [question, ct.solve(question).answer]);
const submission = (student, answers) => ({ codetree: 1, assignment: "all", student, answers });
const ada = submission("ada", Object.fromEntries(solved.map(([{ id }, answer]) => [id, answer])));
const misspelled = { ...assignment, questions: [{ id: "q", task: "entropy", bse: 3 }] };
const faulty = { ...assignment, questions: [{ id: "q", task: "decode", digits: "0110" }] };
const huffman = { task: "huffman", source };

export const SAMPLE_CALLS = {
  limits: [[]],
  memorySize: [[]],
  memoryInUse: [[]],
  describe: [[{ code: "no-rows" }]],

  parseSource: [["x;p\na;0,3\nb;0,3"], ["1 2 3"], [Buffer.from("a 1\nb 1")]],
  countsOf: [
    [[5, 3], ["3/8"]],
    [[0.5], [1]],
  ],
  lzssEncode: [["abab"], ["abab", { fields: [4, 4, 2], positions: "absolute" }]],
  lzssDecode: bothDetails(["a b (2,2)", {}], ["a b (0,2)", { fields: [4, 4, 2], positions: "absolute" }]),
  runLengthEncode: [["aab"], [""]],
  runLengthDecode: [["2a 1b"], [""]],
  integerEncode: [[[1, 5]]],
  integerDecode: [["010"]],
  golombChoice: [[0.9]],
  adaptiveHuffmanEncode: bothDetails(["abbc", {}], ["", {}]),
  adaptiveHuffmanDecode: bothDetails(["0 01 01", { alphabet: "ab" }], ["", { alphabet: "ab" }]),
  ransEncode: bothDetails([source, "a b", { split: true }], [source, "", {}]),
  ransDecode: bothDetails([114, { counts: [3, 3, 2] }], [0, { counts: source, count: 0 }]),
  bwtEncode: bothDetails(["banana", {}], ["banana", { endMark: "$" }]),
  bwtDecode: bothDetails(["nnbaaa", { row: 3 }], ["annb$aa", { endMark: "$" }]),
  moveToFrontEncode: bothDetails(["abba", {}], ["abba", { bytes: "ascii" }]),
  moveToFrontDecode: bothDetails(["1 0", { alphabet: "ab" }]),
  compareCoders: [["abracadabra"]],
  markovSource: [
    [chain],
    [chain, { start: "A" }],
    [
      [
        [1, 0],
        [0, 1],
      ],
    ],
  ],
  countMarkov: [["abba"], [String.fromCharCode(...Array(200).keys())]],
  markovBlockRates: [[chain]],
  markovSample: [[chain], ["abba"]],
  markovEncode: [
    [chain, "ABA"],
    [chain, "A B", { split: true }],
  ],
  markovDecode: [[chain, "01"]],
  parseCode: [["{0, 10}"], ["symbol;code;p\na;0;0,5\nb;1;0,5"]],
  parseJoint: [["1 2\n3 4"], ["Title\n;u;v\na;1;2\nb;3;4"]],
  readText: [
    [bytes],
    [Buffer.from("\ufeffa", "utf16le")],
    [Buffer.from("\ufeffa", "utf16le").swap16()],
    [Buffer.of(233)],
  ],
  normalizeSource: [[withZero], [[1, 2]]],
  countSymbols: [["abca"], [words("rain sun rain")]],

  buildCode: bothDetails(
    ...words("huffman shannon-fano shannon shannon-fano-elias fixed").flatMap((method) => [
      [withZero, { method }],
      [source, { method, canonical: true }],
      [[1], { method }],
    ]),
    [source, { method: "shannon", shannonWords: "kraft" }],
    [[1, 1, 1, 1], { radix: 3 }],
    [source, { blockLength: 2 }],
    [[1, 1, 2, 4, 8], { maxLength: 3 }],
  ),
  blockRates: [[source, { blockLength: 2 }]],
  codeFromLengths: bothDetails([[1, 2, 3], {}]),
  encode: bothDetails(...codebooks.map((code) => [code, "abc", {}])),
  decode: bothDetails(...codebooks.map((code) => [code, ct.encode(code, "abc").digits, {}])),
  analyzeCode: bothDetails(
    ...["0 10 11", "0 10 110", "0 01 10", "10 00 110", "0 01 11", "0 0 1", "0 1 2", ". - .-"].flatMap((code) => [
      [words(code), {}],
      [words(code), { source }],
    ]),
    [["0", "1", null], { source: [1, 1, 0] }],
  ),

  tunstall: bothDetails([source, { length: 4 }], [withZero, { length: 2 }], [[99, 1], { length: 2 }]),
  tunstallRates: [[source, { length: 4 }]],
  analyzeDictionary: bothDetails(
    [words("aa ab b"), {}],
    [words("aa ab b"), { source: { a: 2, b: 1 } }],
    [words("aa ab b"), { length: 1 }],
    [words("aa aab b"), { source: { a: 2, b: 1 } }],
  ),
  lz78Encode: bothDetails(["aba", {}], ["0110", { indexWidth: "growing" }], ["", {}]),
  lz78Decode: bothDetails(["(0,a) (1)", {}], [{ bits: "100011" }, { indexWidth: "growing" }]),
  lz78Rates: [[source, { length: 100, repeat: 0.5 }]],
  lzwEncode: bothDetails(["xyxyx", {}], ["é", { bytes: true }]),
  lzwDecode: bothDetails([[0, 1, 2], { alphabet: "xy" }], [[195, 169], { bytes: true }]),
  lz77Encode: bothDetails(["xyxyxz", {}]),
  lz77Decode: bothDetails(["(0,0,a) (1,2)", {}], ["(0,0,a) (1,2,b)", { window: 4 }]),
  arithmeticEncode: bothDetails([source, "abc", {}], [source, "abc".repeat(30), {}]),
  arithmeticDecode: bothDetails([source, "0110100000", 3, {}]),

  entropy: [[source, { base: "e" }]],
  entropyTerms: [[withZero], [source, { groups: [1, "x", "x"] }]],
  divergence: [
    [source, source],
    [
      [1, 1],
      [1, 0],
    ],
  ],
  compareLaws: [
    [source, [1, 1, 1]],
    [[1, 1, 1, 1], withZero],
    [withZero, [1, 1, 1, 1]],
  ],
  jointMeasures: [
    [
      [
        [1, 1],
        [1, 1],
      ],
    ],
    [
      [
        [0.1, 0, 0.2],
        [0, 0, 0],
        [0.3, 0, 0.1],
      ],
    ],
  ],
  typicalSet: bothDetails(
    [withZero, { length: 3, delta: 0.1 }],
    [[3, 2], { length: 70, delta: 0.1 }],
    [[9, 1], { length: 1, delta: 0 }],
  ),
  isTypical: [
    [source, "aab", { delta: 0.5 }],
    [withZero, "ad", { delta: 0.5 }],
  ],
  smallestSet: [0, 0.1, 1].map((epsilon) => [source, { length: 3, epsilon }]),
  hypothesisTest: [
    [source, [1, 1, 1], { length: 3, epsilon: 0.1 }],
    [source, [1, 1, 1], { length: 3, epsilon: 0.1, delta: 0.2 }],
    [[1, 1], [1, 0], { length: 4, epsilon: 0.1, delta: 0.2 }],
  ],

  fileMethods: [[]],
  compress: [[bytes]],
  decompress: [[ct.compress(bytes)]],
  containerInfo: words("huffman tunstall lz78 lzw arithmetic").map((method) => [ct.compress(bytes, { method })]),
  byteStatistics: [[bytes], [new Uint8Array()]],
  bwtStages: [[bytes], [new Uint8Array()]],

  tasks: [[]],
  pose: posed.map((question) => [question]),
  check: [...solved, [huffman, null], ...["0 01 11", "10 11 0"].map((code) => [huffman, { codewords: words(code) }])],
  rules: posed.map((question) => [question]),
  readAnswer: [
    ...solved,
    [huffman, null],
    [{ task: "entropy", source }, { value: "?" }],
    [{ task: "mean-length", source, uses: "q" }, { value: "1" }],
  ],
  review: [[misspelled], [faulty]],
  solve: posed.map((question) => [question]),
  variant: [
    [assignment, "ada"],
    [assignment, "bob"],
    [misspelled, "ada"],
    [{ ...assignment, codetree: 2 }, "ada"],
  ],
  questionBank: [
    [assignment, { variants: 1 }],
    [{ ...assignment, codetree: 2 }, { variants: 2 }],
  ],
  mark: [
    [assignment, ada],
    [assignment, ada, { student: "bob" }],
    [assignment, { ...ada, posed: { entropy: "other", gone: "other" } }, { guarded: true }],
  ],
  markAll: [
    [
      assignment,
      [ada, { ...ada, student: "bob" }, submission("eve", {}), ada, "{"].map((each, index) => ({
        name: `f${index}`,
        submission: each,
      })),
    ],
  ],
  mergeTrees: [
    [huffman, []],
    [
      huffman,
      [
        [1, 2],
        [0, 3],
      ],
    ],
  ],
};
