// Predicts text from its last bytes, its last words, and what followed the last time that it read the same.
import { type Coder, Family, Guess, hash, LastPlaces, setContexts, sharedLength, Tree } from "./model.js";

const isLowerCase = (byte: number): boolean => byte >= 0x61 && byte <= 0x7a;

export function modelText(coder: Coder, bytes: Uint8Array): void {
  const places = new LastPlaces();
  let lastFour = 0;
  let fourBefore = 0;
  let word = 0;
  let lastWord = 0;
  let match = 0;
  let run = 0;
  let misses = 0;
  for (let at = 0; at < bytes.length; ) {
    const last = lastFour & 255;
    const [two, three] = [lastFour & 0xffff, lastFour & 0xffffff];
    setContexts(coder.contexts, two, three, lastFour, hash(word, last), hash(hash(word, last), lastWord));
    const guess = match > 0 && misses < 8 ? (bytes[match] as number) : Guess.none;
    const tree = Tree.text + (isLowerCase(last) ? last - 0x5f : Number(last === 0x20));
    const byte = coder.next(
      Family.text,
      tree,
      guess,
      (run >= 8 ? Guess.sure : 0) + 4 * Math.min(run, 31) + Math.min(misses, 3),
    );
    bytes[at++] = byte;

    run = byte === guess ? run + 1 : 0;
    misses = run > 8 ? 0 : misses + Number(run === 0);
    if (match > 0) match++;
    fourBefore = (fourBefore << 8) | (lastFour >>> 24);
    lastFour = (lastFour << 8) | byte;
    if (isLowerCase(byte | 0x20) || byte > 127) word = hash(word, byte | 0x20);
    else if (word !== 0) {
      lastWord = word;
      word = 0;
    }
    const candidate = places.swap(hash(lastFour, fourBefore & 0xff), at);
    const length = run < 12 && candidate !== match ? sharedLength(bytes, candidate, at) : 0;
    if (length > Math.max(run, 3)) {
      match = candidate;
      run = length;
      misses = 0;
    }
  }
}
