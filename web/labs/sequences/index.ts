import { coderFamilies, coderNames } from "../../locales/coder-names.js";
import { common } from "../../locales/common.js";
import { markov } from "../../locales/markov.js";
import { sequences } from "../../locales/sequences.js";
import { terms } from "../../locales/terms.js";
import { afterPaint } from "../../widgets/later.js";
import { type Cargo, type Env, element } from "../../widgets/widget.js";
import type { LabAttributes, LabDefinition } from "../lab.js";
import { keptParts, type Parts, PartsLab, withPart } from "../parts.js";
import { receivedMessage, receivedSource } from "../shared/cargo.js";
import { encoding } from "../shared/coder-state.js";
import { attributeSource } from "../shared/source-input.js";
import "./arithmetic.js";
import "./compare.js";
import { compareExamples } from "./compare-setup.js";
import "./integers.js";
import { integersExamples } from "./integers-setup.js";
import "./markov.js";
import * as examples from "./examples.js";
import { markovExamples } from "./markov-setup.js";
import { comparedPart, partNamed } from "./named-coders.js";
import "./lz77.js";
import "./lz78.js";
import "./lzw.js";
import "./lzss.js";
import "./run-length.js";
import "./adaptive-huffman.js";
import "./rans.js";
import "./bwt.js";
import "./move-to-front.js";
import { adaptiveHuffmanExamples } from "./adaptive-huffman-setup.js";
import { lz77Examples, lz78Examples, lzssExamples, lzwExamples } from "./lz-setup.js";
import { PASS_TEXT_EVENT, type PassedText } from "./pass-text.js";
import { ransData, ransExamples } from "./rans-setup.js";
import { runLengthExamples } from "./run-length-setup.js";
import { type SequencesState, sequencesSchema } from "./state.js";
import { textExample } from "./text-coder-setup.js";
import { bwtExamples, moveToFrontExamples } from "./transform-setup.js";
import "./tunstall.js";

const coders: Parts<SequencesState> = {
  label: sequences.coder,
  schema: sequencesSchema,
  families: coderFamilies,
  parts: {
    tunstall: { title: coderNames.tunstall, tag: "ct-tunstall", examples: examples.tunstallExamples },
    lz78: { title: coderNames.lz78, tag: "ct-lz78", examples: lz78Examples },
    lzw: { title: coderNames.lzw, tag: "ct-lzw", examples: lzwExamples },
    lz77: { title: coderNames.lz77, tag: "ct-lz77", examples: lz77Examples },
    lzss: { title: coderNames.lzss, tag: "ct-lzss", examples: lzssExamples },
    "run-length": { title: coderNames["run-length"], tag: "ct-run-length", examples: runLengthExamples },
    "adaptive-huffman": {
      title: coderNames["adaptive-huffman"],
      tag: "ct-adaptive-huffman",
      examples: adaptiveHuffmanExamples,
    },
    rans: { title: coderNames.rans, tag: "ct-rans", examples: ransExamples },
    // Short, so that the tabs keep to one row.
    bwt: { title: "BWT", tag: "ct-bwt", examples: bwtExamples },
    "move-to-front": { title: coderNames["move-to-front"], tag: "ct-move-to-front", examples: moveToFrontExamples },
    arithmetic: { title: coderNames.arithmetic, tag: "ct-arithmetic", examples: examples.arithmeticExamples },
    markov: { title: coderNames.markov, tag: "ct-markov", examples: markovExamples },
    integers: { title: coderNames.integers, tag: "ct-integers", examples: integersExamples },
    compare: { title: coderNames.compare, tag: "ct-compare", examples: compareExamples },
  },
};

@element("ct-sequences")
export class SequencesLab extends PartsLab<SequencesState> {
  protected readonly definition = coders;

  constructor() {
    super();
    this.addEventListener(PASS_TEXT_EVENT, (event) => {
      const { method, text } = (event as PassedText).detail;
      this.patch(withPart(coders, this.tr, this.state, method, textExample("", text)));
      // The button that had the focus has gone with its coder.
      afterPaint(() => this.querySelector("textarea")?.focus());
    });
  }
}

/** Every coder that can use the data takes it. A text opens LZ78, and a source Tunstall. */
function receive(state: SequencesState, cargo: Cargo, { ct, tr }: Env): SequencesState {
  const { text } = cargo;
  const letters = cargo.source?.symbols.length ?? new Set(text).size;
  const given = { source: receivedSource(cargo), coder: receivedMessage(cargo), step: null };
  const typed = { typed: "text", value: text, alphabet: "", step: null };
  const changes = {
    compare: text && typed,
    markov: text && { ...typed, start: "", coder: encoding() },
    arithmetic: (text?.length ?? 0) <= (ct.limits()["limit-arithmetic"] ?? 0) && given,
    // Codewords long enough for the dictionary to grow past its letters.
    tunstall: letters > 1 && {
      ...given,
      origin: "built",
      radix: 2,
      length: Math.max(3, (2 * letters - 1).toString(2).length),
    },
    rans: ransData(given.source, text),
    "adaptive-huffman": text && typed,
    "run-length": text && { ...typed, picture: false, notation: "count-symbol" },
    bwt: text && { ...typed, endMark: "" },
    "move-to-front": text && typed,
    lzss: text && typed,
    lz77: text && typed,
    lzw: text && typed,
    lz78: text && typed,
  };
  if (cargo.compared && text) {
    const [method, settings] = comparedPart(cargo.compared, text);
    // Starting as from an example leaves out the options that the reader had set.
    return withPart(
      coders,
      tr,
      state,
      method,
      { name: sequences.coder, state: () => ({ ...given, ...typed }) },
      settings,
    );
  }
  const filled = Object.entries(changes).reduce(
    (taken, [method, part]) => (part ? withPart(coders, tr, taken, method, undefined, part) : taken),
    state,
  );
  return cargo.source && letters > 1 ? { ...filled, method: "tunstall" } : filled;
}

function fromAttributes(state: SequencesState, attributes: LabAttributes, env: Env): SequencesState {
  const { method: name = state.method, source, text, radix } = attributes;
  const [method, settings] = partNamed(name);
  const example = method === "arithmetic" && !state.arithmetic ? examples.adaptiveExamples[name] : undefined;
  return withPart(coders, env.tr, state, method, example, {
    ...settings,
    ...(radix !== undefined && { radix }),
    ...(source !== undefined && { source: attributeSource(env, source), coder: encoding() }),
    ...(text !== undefined && { typed: "text", value: text, step: null, coder: encoding(text) }),
    ...(source !== undefined && method === "markov" && { typed: "matrix", matrix: source }),
    ...(method === "rans" &&
      (source ?? text) !== undefined &&
      ransData(source === undefined ? receivedSource({ text }) : attributeSource(env, source), text)),
  });
}

export const sequencesLab: LabDefinition<SequencesState> = {
  tag: "ct-sequences",
  schema: sequencesSchema,
  initial: (tr) => withPart(coders, tr, {}, "tunstall"),
  fromAttributes,
  receive,
  kept: keptParts,
  panels: {
    tabs: sequences.coder,
    source: terms.source,
    coder: terms.coding,
    tree: sequences.picture,
    steps: common.steps,
    figures: terms.figures,
    table: sequences.table,
    plot: sequences.plot,
    sample: markov.samples,
  },
};
