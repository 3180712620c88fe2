// Packs bytes for web/api/mixing/unpack.ts, by running its models on them.
import { importSource } from "./import-source.js";

/**
 * @typedef {import("../web/api/mixing/model.js").Model} Model
 * @type {typeof import("../web/api/mixing/mixer.js") & typeof import("../web/api/mixing/model.js")
 *   & typeof import("../web/api/mixing/module-model.js") & typeof import("../web/api/mixing/text-model.js")
 *   & typeof import("../web/api/mixing/tree-model.js") & typeof import("../web/api/mixing/unpack.js")}
 */
const { Bits, createMixer, State, Tree, modelModule, modelText, plantTrees, unpack } = await importSource(
  ["mixer", "model", "module-model", "text-model", "tree-model", "unpack"]
    .map((name) => `export * from "./web/api/mixing/${name}.js";`)
    .join("\n"),
);

/**
 * @param {Uint32Array} counts
 * @returns {number[]} each byte's level in a Huffman tree, as Mixer.plant takes it
 */
function huffmanLevels(counts) {
  const levels = Array.from(counts, Math.sign);
  const groups = [...counts].flatMap((weight, byte) => (weight > 0 ? [{ weight, bytes: [byte] }] : []));
  while (groups.length > 1) {
    const pair = groups.sort((a, b) => b.weight - a.weight).splice(-2);
    const bytes = pair.flatMap((group) => group.bytes);
    for (const byte of bytes) levels[byte] = (levels[byte] ?? 0) + 1;
    groups.push({ weight: pair.reduce((sum, { weight }) => sum + weight, 0), bytes });
  }
  return levels;
}

/**
 * @param {Uint8Array} input
 * @param {Model} model
 * @returns {number[]} what plantTrees reads
 */
function describeTrees(input, model) {
  const counts = new Uint32Array(256 * Tree.count);
  let at = 0;
  /** @type {(family: number, tree: number) => number} */
  const next = (_, tree) => {
    const byte = input[at++] ?? 0;
    counts[256 * tree + byte] = (counts[256 * tree + byte] ?? 0) + 1;
    return byte;
  };
  model({ contexts: new Int32Array(5), next }, new Uint8Array(input.length));
  return Array.from({ length: Tree.count }, (_, tree) => counts.subarray(256 * tree, 256 * tree + 256))
    .slice(1)
    .flatMap((ofTree) => (ofTree.some(Boolean) ? [1, ...huffmanLevels(ofTree)] : [0]));
}

/**
 * @param {Uint8Array} input
 * @param {Model} model
 * @returns {number[]} for each decision, twice the chance of a one, plus the bit
 */
function listDecisions(input, model) {
  const source = Buffer.concat([Buffer.from(describeTrees(input, model)), input]);
  /** @type {number[]} */
  const decisions = [];
  const mixer = createMixer();
  mixer.start({
    code(chanceOfOne, bit) {
      decisions.push(2 * chanceOfOne + bit);
      return bit;
    },
  });
  let at = 0;
  /** @type {import("../web/api/mixing/model.js").Coder} */
  const coder = {
    contexts: mixer.contexts,
    next: (family, tree, guess, trust) => mixer.next(family, tree, guess, trust, source[at++]),
  };
  plantTrees(coder, mixer);
  model(coder, new Uint8Array(input.length));
  return decisions;
}

/**
 * @param {Uint8Array} input
 * @param {Model} model
 * @returns {string} in base 64
 */
function pack(input, model) {
  const output = [];
  let state = State.least;
  // rANS is read in the reverse of the order in which it is written.
  for (const decision of listDecisions(input, model).reverse()) {
    const chanceOfOne = decision >> 1;
    const chance = decision & 1 ? chanceOfOne : (1 << Bits.chance) - chanceOfOne;
    for (; state >= chance * (State.least >> (Bits.chance - 8)); state >>= 8) output.push(state & 255);
    state = (Math.floor(state / chance) << Bits.chance) + (state % chance) + (decision & 1 ? 0 : chanceOfOne);
  }
  const header = Buffer.alloc(8);
  header.writeUInt32BE(input.length);
  header.writeUInt32BE(state, 4);
  const packed = Buffer.concat([header, Buffer.from(output.reverse())]).toString("base64");
  if (Buffer.compare(unpack(packed, model), input) !== 0) throw new Error("The packed bytes unpack to other bytes.");
  return packed;
}

/** @param {Uint8Array} bytes */
export const packText = (bytes) => pack(bytes, modelText);

/** @param {Uint8Array} module valid WebAssembly */
export const packModule = (module) => pack(module, modelModule);
