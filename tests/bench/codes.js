import { race, report, seededRandom, sizeOf, time } from "./measure.js";

export default ({ ct }) => {
  const blocks = (blockLength) => () => ct.buildCode([0.9, 0.1], { blockLength, detail: false });
  const [base, larger] = race([blocks(16), blocks(18)]);
  report("Huffman, 65,536 blocks", base, "ms", { atMost: 150 });
  report("  4 times the blocks", larger / base, "times", { atMost: 5.5 });
  report("  growth of the result", sizeOf(blocks(18)()) / sizeOf(blocks(16)()), "times");

  const random = seededRandom(2);
  const word = (length) => Array.from({ length }, () => Math.floor(2 * random())).join("");
  const source = Array.from({ length: 2000 }, () => 1 + Math.floor(1000 * random()));
  const prefixCode = ct.buildCode(
    source.map((weight, index) => weight * 2 ** (index % 28)),
    { detail: false },
  ).codewords;
  const codes = {
    ambiguous: source.map(() => word(4 + Math.floor(37 * random()))),
    "decodable, not prefix-free": prefixCode.map((each) => [...each].reverse().join("")),
  };
  for (const [kind, codewords] of Object.entries(codes)) {
    report(
      `analysis of 2,000 words, ${kind}`,
      time(() => ct.analyzeCode(codewords, { source })),
      "ms",
      { atMost: 200 },
    );
  }
};
