// The code trees open the packed stream: for each, whether it is used, then the level of each byte in it.
import type { MixerExports } from "./stream.js";

/** As in core/packing/model.hpp. */
export const TREE_COUNT = 832;

/** Levels are coded in unary, by tree 0. */
const UNARY = Array.from({ length: 32 }, (_, level) => Math.min(level + 2, 32));

/** Fills a CodeTree of core/packing/mixer.hpp, with each byte at that level: 1 for the root, 0 for none. */
function plant(mixer: MixerExports, tree: number, levels: number[]): void {
  const branches = new Int16Array(mixer.memory.buffer, mixer.tree(tree), 512);
  const paths = new Int32Array(mixer.memory.buffer, mixer.tree(tree) + branches.byteLength, 256);
  const toPlace = [0, 0];
  for (let level = 1, place = 1; place < toPlace.length; level++) {
    const end = toPlace.length;
    for (let byte = levels.indexOf(level); byte >= 0; byte = levels.indexOf(level, byte + 1)) {
      paths[byte] = toPlace[place] as number;
      branches[place++] = -byte;
    }
    for (; place < end; place++) {
      branches[place] = toPlace.length >> 1;
      toPlace.push(toPlace[place] as number, (toPlace[place] as number) | (1 << (level - 1)));
    }
  }
}

export function plantTrees(mixer: MixerExports): void {
  plant(mixer, 0, UNARY);
  const earlier = new Uint8Array(256);
  const uses = new Uint8Array(256);
  for (let tree = 1; tree < TREE_COUNT; tree++) {
    if (!mixer.level(-1, -1, -1, -1, -1)) continue;
    const levels: number[] = [];
    for (let byte = 0, last = 0; byte < 256; byte++) {
      const before = earlier[byte] as number;
      const use = uses[byte] as number;
      last = mixer.level(byte, 64 * tree + last, 64 * before + last, tree, 2 * use + Math.sign(last));
      levels.push(last);
      uses[byte] = (2 * use + Math.sign(last)) & 15;
      earlier[byte] = last || before;
    }
    plant(mixer, tree, levels);
  }
}
