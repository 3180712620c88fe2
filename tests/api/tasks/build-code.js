import { sizeOf } from "../audit/bands.js";
import { probabilities } from "../audit/routes.js";
import { byRank, codeShapes, ranking } from "../audit/shapes.js";
import { cases } from "../examples.js";
import { compare, sum } from "../reference/fractions.js";
import { lawOf } from "../reference/laws.js";
import { codeOf } from "../reference/posed-code.js";
import { codeFromLengths, methods } from "../reference/symbol-codes.js";

const by = (method) => (posed) => ({ codewords: codeOf({ ...posed, method }) });
const code = (text) => ({ codewords: text.split(" ") });
const symbols = (count) => ({ source: { random: { symbols: count } } });

const lengthCode = (posed, lengthOf) => ({
  codewords: codeFromLengths(
    probabilities(posed.source).map((p) => lengthOf(-Math.log2(p) / Math.log2(posed.radix))),
    posed.radix,
  ),
});

/** 0, 10, 110… by rank: only the last branch of each node goes on. */
function comb(posed) {
  const { symbols, radix } = posed;
  const last = String(radix - 1);
  const words = symbols.map((_, rank) => last.repeat(Math.floor(rank / (radix - 1))) + (rank % (radix - 1)));
  return byRank(radix === 2 ? words.with(-1, words.at(-1).slice(0, -1)) : words)(posed);
}

/** Every construction but the task's own. */
const otherMethods = (own) => ({
  ...Object.fromEntries(
    Object.keys(methods)
      .filter((method) => method !== own)
      .map((method) => [`the ${method} code`, by(method)]),
  ),
  "the comb": comb,
});

const treeAudit = {
  work: [
    { ...sizeOf("symbols", "symbols", 8), when: ({ radix, blockLength }) => radix === 2 && !blockLength },
    { ...sizeOf("symbols", "symbols", 10), when: ({ radix, blockLength }) => radix === 3 && !blockLength },
    { ...sizeOf("symbols", "blocks", 8, 9), when: ({ blockLength }) => blockLength > 1 },
  ],
  shapes: codeShapes,
};

/** Merges a full `radix` of trees from the start, so that the unused leaves end up at the root. */
function withoutUnusedLeaves({ source, radix }) {
  const codewords = source.map(() => "");
  const forest = lawOf(source).map((p, place) => ({ p, places: [place] }));
  while (forest.length > 1) {
    const merged = forest.sort((a, b) => compare(a.p, b.p)).splice(0, radix);
    for (const [digit, { places }] of merged.entries())
      for (const place of places) codewords[place] = digit + codewords[place];
    forest.push({ p: sum(merged.map(({ p }) => p)), places: merged.flatMap(({ places }) => places) });
  }
  return { codewords };
}

const upsideDown = (posed, method) => byRank(by(method)(posed).codewords.sort((a, b) => b.length - a.length))(posed);

const mergingAudit = {
  ...treeAudit,
  slips: (posed) => ({
    "the longest words to the most probable": upsideDown(posed, "huffman"),
    "no unused leaves": (posed.symbols.length - 1) % (posed.radix - 1) ? withoutUnusedLeaves(posed) : undefined,
  }),
  shortcuts: otherMethods("huffman"),
};

export default {
  huffman: {
    ...mergingAudit,
    // Longer blocks have two letters, and so one number to draw: too few sources to pass.
    audited: [{ radix: 3 }, { blockLength: 2 }],
    solve: by("huffman"),
    variations: [{ radix: 3 }, { radix: 4 }, { blockLength: 3 }, { blockLength: 2, radix: 3 }, symbols(9)],
    examples: [
      ...cases(
        { task: "huffman", source: [0.4, 0.2, 0.2, 0.1, 0.1] },
        [code("00 10 11 010 011"), "correct"],
        [code("1 01 000 0010 0011"), "correct"],
        [code("0 110 10 1111 1110"), "correct"],
        [code("0 100 101 110 111"), "correct"],
        [code("11 00 01 101 100"), "correct"],
        [code("0 100 110 101 111"), "optimal-not-huffman wrong-merge"],
      ),
      ...cases(
        { task: "huffman", source: [4, 3, 2, 2] },
        [{ codewords: "00, 01, 10, 11" }, "correct"],
        [{ codewords: { D: "11", C: "10", B: "0 1", A: "00" } }, "correct"],
        [code("00 10 01 11"), "optimal-not-huffman wrong-merge"],
        [code("00 01 10 10"), "not-prefix-free equal-codewords"],
        [code("00 01 10"), "unreadable codeword-count"],
        [code("00 01 10 12"), "unreadable invalid-digit"],
        [code("00 01 10 "), "unreadable blank-codeword"],
        [null, "unreadable no-answer"],
        [{ codewords: 7 }, "unreadable invalid-argument"],
        [{ codewords: ["0".repeat(1e5), "1", "1", "1"] }, "unreadable limit"],
      ),
      ...cases({ task: "huffman", source: [0.35, 0.3, 0.2, 0.15], radix: 3 }, [
        code("0 10 11 12"),
        "not-optimal missing-unused-leaves",
      ]),
      ...cases({ task: "huffman", source: [0.4, 0.3, 0.2, 0.05, 0.03, 0.02], radix: 3 }, [
        code("0 1 20 21 220 221"),
        "correct",
      ]),
      ...cases({ task: "huffman", source: [5, 3, 0] }, [{ codewords: ["0", "1", null] }, "correct"]),
      ...cases({ task: "huffman", source: [0.9, 0.1], blockLength: 2 }, [code("0 10 110 111"), "correct"]),
    ],
  },

  "optimal-code": {
    ...mergingAudit,
    solve: by("huffman"),
    variations: [{ radix: 3 }, { blockLength: 2 }],
    examples: [
      ...cases(
        { task: "optimal-code", source: [4, 3, 2, 2] },
        [code("00 10 01 11"), "correct"],
        [code("10 0 110 111"), "not-optimal improve-swap"],
      ),
      ...cases({ task: "optimal-code", source: [2, 1, 1] }, [code("0 01 11"), "not-prefix-free prefix-pair"]),
    ],
  },

  "shannon-fano": {
    ...treeAudit,
    slips: (posed) => ({ "the longest words to the most probable": upsideDown(posed, "shannon-fano") }),
    shortcuts: otherMethods("shannon-fano"),
    solve: by("shannon-fano"),
    variations: [symbols(9)],
    examples: [
      ...cases(
        { task: "shannon-fano", source: [7, 3, 3, 2, 2] },
        [code("00 01 10 110 111"), "correct"],
        [code("0 100 101 110 111"), "correct"],
        [code("0 10 110 1110 1111"), "not-shannon-fano wrong-cut"],
        [code("00 10 110 01 111"), "not-shannon-fano unsorted-cut"],
      ),
      ...cases(
        { task: "shannon-fano", source: [0.1, 0.1, 0.25, 0.15, 0.35, 0.05] },
        [code("110 101 01 100 00 111"), "correct"],
        [code("110 1110 01 10 00 1111"), "correct"],
      ),
    ],
  },

  shannon: {
    work: sizeOf("symbols", "symbols", 6),
    slips: (posed) => ({ "one digit more": lengthCode(posed, (ideal) => Math.ceil(ideal) + 1) }),
    shortcuts: {
      ...otherMethods("shannon"),
      "lengths rounded to the nearest": (posed) => lengthCode(posed, Math.round),
    },
    shapes: codeShapes,
    solve: by("shannon"),
    variations: [{ accept: "cumulative", radix: 3 }, { accept: "cumulative" }, { radix: 4 }],
    examples: [
      ...cases(
        { task: "shannon", source: [0.9, 0.1] },
        [code("0 1000"), "correct"],
        [code("0 100"), "wrong-lengths wrong-shannon-length"],
      ),
      ...cases({ task: "shannon", source: [0.9, 0.1], accept: "cumulative" }, [
        code("0 1000"),
        "wrong wrong-cumulative-word",
      ]),
      ...cases({ task: "shannon", source: [0.3, 0.3, 0.4], accept: "cumulative" }, [code("10 01 00"), "correct"]),
      ...cases({ task: "shannon", source: [0.5, 0.25, 0.15, 0.1], accept: "cumulative" }, [
        code("0 10 110 1110"),
        "correct",
      ]),
    ],
  },

  "shannon-fano-elias": {
    work: sizeOf("symbols", "symbols", 6),
    slips: (posed) => ({
      "no extra digit": { codewords: by("shannon-fano-elias")(posed).codewords.map((word) => word.slice(0, -1)) },
    }),
    shortcuts: {
      ...otherMethods("shannon-fano-elias"),
      "any code of the right lengths": (posed) => lengthCode(posed, (ideal) => Math.ceil(ideal) + 1),
      "sorted first": (posed) =>
        byRank(
          by("shannon-fano-elias")({ ...posed, source: ranking(posed).map((place) => posed.source[place]) }).codewords,
        )(posed),
    },
    shapes: codeShapes,
    solve: by("shannon-fano-elias"),
    variations: [{ radix: 3 }, symbols(4)],
    examples: cases(
      { task: "shannon-fano-elias", source: [2, 4, 1, 1] },
      [code("001 10 1101 1111"), "correct"],
      [code("001 10 1101 1110"), "wrong wrong-midpoint-word"],
      [code("00 10 110 111"), "wrong-lengths wrong-elias-length"],
    ),
  },

  "code-from-lengths": {
    work: sizeOf("lengths", "lengths", 7),
    slips: ({ lengths }) => ({
      "words that start one another": { codewords: lengths.map((length) => "0".repeat(length)) },
    }),
    shortcuts: { "always impossible": () => ({ impossible: true }) },
    shapes: codeShapes,
    degenerate: ({ lengths }) => ({ "a single length": new Set(lengths).size === 1 }),
    solve({ lengths, radix }) {
      const codewords = codeFromLengths(lengths, radix);
      return codewords ? { codewords } : { impossible: true };
    },
    variations: [{ radix: 3 }, { lengths: { random: { symbols: 9 } } }],
    examples: [
      ...cases({ task: "code-from-lengths", lengths: "1, 2, 2, 3" }, [{ impossible: true }, "correct"]),
      ...cases(
        { task: "code-from-lengths", lengths: [1, 2, 2] },
        [{ impossible: true }, "wrong kraft-holds"],
        [code("0 10 110"), "wrong-lengths wrong-length"],
        [code("0 01 11"), "not-prefix-free prefix-pair"],
      ),
      ...cases({ task: "code-from-lengths", lengths: [3, 3, 3, 3, 3, 2, 4, 4] }, [
        code("010 011 100 101 110 00 1110 1111"),
        "correct",
      ]),
    ],
  },
};
