import { race, report, sizeOf, time } from "./measure.js";

export default ({ ct, textOf }) => {
  const [short, long] = [150_000, 1_500_000].map((size) => textOf(size).toString("latin1"));
  for (const [name, source] of [
    ["0.7, 0.3", [0.7, 0.3]],
    ["the text's letters", ct.countSymbols(short)],
  ]) {
    report(
      `Tunstall, 16-bit words, ${name}`,
      time(() => ct.tunstall(source, { length: 16, detail: false })),
      "ms",
      { atMost: 150 },
    );
  }
  for (const coder of ["lz78", "lzw", "lz77"]) {
    const encode = ct[`${coder}Encode`];
    const [base, larger] = race([() => encode(short), () => encode(long)]);
    const coded = encode(short);
    report(`${coder}, encoding 150 kB`, base, "ms", { atMost: 100 });
    report("  ten times the text", larger / base, "times", { atMost: 12 });
    report("  growth of the result", sizeOf(encode(long)) / sizeOf(coded), "times");
    report(
      `${coder}, decoding 150 kB`,
      time(() => ct[`${coder}Decode`](coded)),
      "ms",
      { atMost: 100 },
    );
  }
  const [part, whole] = [short.slice(0, 15_000), short];
  for (const coder of ["lzss", "runLength", "adaptiveHuffman", "bwt", "moveToFront"]) {
    const [base, larger] = race([part, whole].map((text) => () => ct[`${coder}Encode`](text, { detail: false })));
    report(`${coder}, encoding 150 kB`, larger, "ms");
    report("  against a tenth of it", larger / base, "times");
  }
  report(
    "the chain counted from 150 kB, and its laws",
    time(() => ct.markovSource(ct.countMarkov(short))),
    "ms",
  );
  report(
    "every coder on 2,000 symbols",
    time(() => ct.compareCoders(short.slice(0, 2000))),
    "ms",
  );
  report(
    "exact arithmetic coding of 2,000 symbols",
    time(() => ct.arithmeticEncode(ct.countSymbols(short), short.slice(0, 2000))),
    "ms",
  );
};
