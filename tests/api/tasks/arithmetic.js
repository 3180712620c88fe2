import { sizeOf } from "../audit/bands.js";
import { ranking } from "../audit/shapes.js";
import { cases } from "../examples.js";
import { add, multiply, ONE, sum, toText, ZERO } from "../reference/fractions.js";
import { lawOf, symbolsOf } from "../reference/laws.js";
import { readText } from "../reference/typing.js";

function interval({ source, text }) {
  const law = lawOf(source);
  let [low, width] = [ZERO, ONE];
  for (const rank of readText(text, symbolsOf(source))) {
    low = add(low, multiply(width, sum(law.slice(0, rank))));
    width = multiply(width, law[rank]);
  }
  return { low: toText(low), high: toText(add(low, width)) };
}

export default {
  arithmetic: {
    work: sizeOf("text", "symbols", 4),
    exact: true,
    slips: (posed) => ({ "last symbol left out": interval({ ...posed, text: posed.text.slice(0, -1) }) }),
    shortcuts: {
      "the text backwards": (posed) => interval({ ...posed, text: [...posed.text].reverse().join("") }),
      "symbols from the top down": (posed) => interval({ ...posed, source: posed.source.toReversed() }),
      "symbols by falling probability": (posed) =>
        interval({ ...posed, source: ranking(posed).map((place) => posed.source[place]) }),
    },
    solve: interval,
    variations: [{ source: { random: { symbols: 5 } } }, { text: { random: { length: 12 } } }],
    // [0, .2), [0, .04), [.02, .04), [.024, .03), [.027, .03), [.027, .0276).
    examples: cases(
      { task: "arithmetic", source: { 1: 0.2, 2: 0.3, 3: 0.5 }, text: "113231" },
      [{ low: "0,027", high: "69/2500" }, "correct"],
      [{ low: "0.03", high: "0.0306" }, "wrong outside-interval"],
      [{ low: "0.0271", high: "0.0273" }, "wrong interval-too-narrow"],
      [{ low: "0.027" }, "unreadable no-answer"],
    ),
  },
};
