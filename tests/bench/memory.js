import { report } from "./measure.js";

export default ({ ct, textOf }) => {
  const bytes = textOf(20_000);
  const text = bytes.toString("latin1", 0, 2000);
  const code = ct.buildCode(ct.countSymbols(text));
  const packed = ct.compress(bytes);
  const calls = [
    () => ct.buildCode(ct.countSymbols(text)),
    () => ct.decode(code, ct.encode(code, text).digits),
    () => ct.analyzeCode(["1", "011", "01110", "1110", "10011"], { source: [1, 2, 3, 4, 5] }),
    () => ct.lz78Encode(text),
    () => ct.decompress(ct.compress(bytes)),
    () => ct.check({ task: "huffman", source: [4, 3, 2, 2] }, { codewords: ["0", "x"] }),
    () => ct.encode(code, `${text}😀`),
    () => ct.parseSource(`${"a 1\n".repeat(300)}b -1`),
    () => ct.buildCode([0.9, 0.1], { blockLength: 99 }),
    () => ct.decompress(packed.subarray(0, -1)),
  ];
  let failures = 0;
  const run = (count) => {
    for (let call = 0; call < count; call++) {
      try {
        calls[call % calls.length]();
      } catch (error) {
        if (error.name !== "CodetreeError") throw error;
        failures++;
      }
    }
  };
  run(100);
  const [size, used] = [ct.memorySize(), ct.memoryInUse()];
  failures = 0;
  run(10_000);
  report(`growth of the module's memory in 10,000 calls, ${failures} failing`, ct.memorySize() - size, "bytes", {
    atMost: 0,
  });
  report("growth of what is allocated within it", ct.memoryInUse() - used, "bytes", { atMost: 0 });
};
