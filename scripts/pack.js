// Packs a text and a module for web/api/mixing/stream.ts, by running the models of core/packing/ on them.
import { importSource } from "./import-source.js";
import { moduleBytes } from "./module-files.js";

/** @type {typeof import("../web/api/mixing/stream.js") & typeof import("../web/api/mixing/code-trees.js")} */
const { createMixer, plantTrees, TREE_COUNT, unpack, walkModule } = await importSource(
  ["stream", "code-trees"].map((name) => `export * from "./web/api/mixing/${name}.js";`).join("\n"),
);

// As in core/packing/.
const CAPACITY = 1 << 22;
const CHANCE_BITS = 15;
const LEAST_STATE = 1 << 22;

const [mixerCode, walkCode] = [moduleBytes("mixer"), moduleBytes("walk")];

/**
 * @param {Uint32Array} counts
 * @returns {number[]} each byte's level in a Huffman tree, 1 for the root and 0 for none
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
 * @param {Uint8Array} text
 * @param {Uint8Array} module
 * @param {number[] | undefined} trees what plantTrees reads; without it, no decisions are made
 * @returns {Promise<{counts: Uint32Array, decisions: number[]}>} how often each tree met each byte; and for each
 *   decision, twice the chance of a one, plus the bit
 */
async function runModels(text, module, trees) {
  const source = Buffer.concat([Buffer.from(trees ?? []), text, module]);
  const counts = new Uint32Array(256 * TREE_COUNT);
  /** @type {number[]} */
  const decisions = [];
  let at = 0;
  const mixer = createMixer(mixerCode, {
    byte(tree) {
      const byte = source[at++] ?? 0;
      counts[256 * tree + byte] = (counts[256 * tree + byte] ?? 0) + 1;
      return byte;
    },
    decision: (chanceOfOne, bit) => decisions.push(2 * chanceOfOne + bit),
  });
  mixer.start(0);
  if (trees) plantTrees(mixer);
  mixer.text(text.length);
  await walkModule(walkCode, mixer, module.length);
  return { counts, decisions };
}

/** @param {Uint32Array} counts */
const describeTrees = (counts) =>
  Array.from({ length: TREE_COUNT }, (_, tree) => counts.subarray(256 * tree, 256 * tree + 256))
    .slice(1)
    .flatMap((ofTree) => (ofTree.some(Boolean) ? [1, ...huffmanLevels(ofTree)] : [0]));

/**
 * @param {Uint8Array} text
 * @param {Uint8Array} module valid WebAssembly, or empty
 * @returns {Promise<Buffer>}
 */
export async function pack(text, module) {
  if (text.length + module.length > CAPACITY) throw new Error(`The packer takes at most ${CAPACITY} bytes.`);
  const { counts } = await runModels(text, module, undefined);
  const { decisions } = await runModels(text, module, describeTrees(counts));
  const output = [];
  let state = LEAST_STATE;
  // rANS is read in the reverse of the order in which it is written.
  for (const decision of decisions.reverse()) {
    const chanceOfOne = decision >> 1;
    const chance = decision & 1 ? chanceOfOne : (1 << CHANCE_BITS) - chanceOfOne;
    for (; state >= chance * (LEAST_STATE >> (CHANCE_BITS - 8)); state >>= 8) output.push(state & 255);
    state = (Math.floor(state / chance) << CHANCE_BITS) + (state % chance) + (decision & 1 ? 0 : chanceOfOne);
  }
  const header = Buffer.alloc(12);
  for (const [index, value] of [text.length, module.length, state].entries()) header.writeUInt32BE(value, 4 * index);
  const packed = Buffer.concat([header, Buffer.from(output.reverse())]);
  const back = unpack(packed, mixerCode, walkCode);
  if (Buffer.compare(back.text, text) !== 0 || Buffer.compare(await back.module(), module) !== 0)
    throw new Error("The packed bytes unpack to other bytes.");
  return packed;
}
