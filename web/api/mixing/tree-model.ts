// The code trees open the packed stream: for each, whether it is used, then the level of each byte in it.
import type { Mixer } from "./mixer.js";
import { type Coder, Family, Guess, hash, setContexts, Tree } from "./model.js";

/** Levels are coded in unary. */
const UNARY = Array.from({ length: 32 }, (_, level) => Math.min(level + 2, 32));

export function plantTrees(coder: Coder, mixer: Mixer): void {
  mixer.plant(Tree.lengths, UNARY);
  const earlier = new Uint8Array(256);
  const uses = new Uint8Array(256);
  for (let tree = Tree.lengths + 1; tree < Tree.count; tree++) {
    coder.contexts.fill(-1);
    if (!coder.next(Family.other, Tree.lengths, Guess.none, 0)) continue;
    const levels = new Uint8Array(256);
    for (let byte = 0, last = 0; byte < 256; byte++) {
      const [before, use] = [earlier[byte] as number, uses[byte] as number];
      setContexts(coder.contexts, hash(Math.sign(last), use), byte, hash(tree, last), hash(before, last), tree);
      levels[byte] = last = coder.next(Family.other, Tree.lengths, Guess.none, 0);
      uses[byte] = (2 * use + Math.sign(last)) & 15;
      earlier[byte] = last || before;
    }
    mixer.plant(tree, levels);
  }
}
