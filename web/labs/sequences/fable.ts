import type { Phrase } from "../../types/phrase.js";

/** A text long enough to have statistics: the crow and the fox, retold. */
export const FABLE: Phrase = [
  "the crow sat in the tree with a cheese in her beak. the fox sat under the tree and looked at the cheese. what a fine bird, said the fox, and if her voice is as fine as her feathers then she is the queen of the wood. the crow opened her beak to sing, the cheese fell, and the fox ate the cheese.",
  "le corbeau est sur la branche avec un fromage dans le bec. le renard est sous la branche et regarde le fromage. quel bel oiseau, dit le renard, et si son chant est aussi beau que son plumage, il est le roi de ces bois. le corbeau ouvre le bec pour chanter, le fromage tombe, et le renard mange le fromage.",
];
