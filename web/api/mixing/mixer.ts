// Gives the chance of each decision on a byte's way down its code tree, by logistic regression: the history of each
// context, and the guess, each pick a weight, and the weights add up to log-odds. Only integers are used, so that every
// engine finds the same chances.
import { listHistories } from "./histories.js";
import { type Coder, Family, Guess, Tree } from "./model.js";

export enum Bits {
  /** Chances are out of 2 to this power. */
  chance = 15,
  historyPlace = 21,
  biasPlace = 18,
}

/** Writes `bit` or reads a bit in its place, and returns it. */
export interface BitCoder {
  code(chanceOfOne: number, bit: number): number;
}

enum Odds {
  most = 2047,
}

/** A set has 256 weights for each of four contexts, then for the guess. A family has a set for each kind of guidance. */
enum Sets {
  size = 5 * 256,
  unguided = 0,
  guided = size,
  wholeGuess = 3 * size,
}

const CERTAIN = 1 << Bits.chance;

/** The chance for each log-odds, each of which has 201/200 times the odds of the one before. */
function logisticCurve(): Uint16Array {
  const chances = new Uint16Array(2 * Odds.most + 1);
  for (let step = 0, odds = 1 << 20; step <= Odds.most; step++, odds += Math.floor(odds / 200)) {
    const chance = Math.max(2, Math.floor((CERTAIN * (1 << 20)) / (odds + (1 << 20))));
    chances[Odds.most - step] = chance;
    chances[Odds.most + step] = CERTAIN - chance;
  }
  return chances;
}

/** An entry holds a check byte above its history. Where another context wrote last, the history is empty. */
const checked = (entry: number, check: number): number => (entry ^ check) & (((entry ^ check) - 256) >> 31);

export interface Mixer extends Coder {
  /** Forgets everything. */
  start(bits: BitCoder): void;
  /** Builds the canonical tree in which each byte is at that level: 1 for the root, 0 for none. */
  plant(tree: number, levels: ArrayLike<number>): void;
  /** `known` is the byte to come, when packing. */
  next(family: number, tree: number, guess: number, trust: number, known?: number): number;
}

/** Fastest if called once only, since engines then compile the tables' addresses in. */
export function createMixer(): Mixer {
  const contexts = new Int32Array(5);
  /** In each tree, 1 holds the root, and 2n and 2n + 1 the children of node n. A leaf is its byte's complement. */
  const branches = new Int16Array(512 * Tree.count);
  /** The decisions that lead to each byte of each tree, from the lowest bit up. */
  const paths = new Int32Array(256 * Tree.count);
  const histories = new Uint16Array(1 << Bits.historyPlace);
  const weights = new Int32Array(4 * Sets.size * Family.count);
  const biases = new Int16Array(1 << Bits.biasPlace);
  const chances = logisticCurve();
  const { counts, nextHistory } = listHistories();
  let bits: BitCoder;

  function start(coder: BitCoder): void {
    bits = coder;
    for (const table of [paths, histories, weights, biases]) table.fill(0);
    const leanings = counts.map(([zeros, ones]) => Math.floor((1_100_000 * (ones - zeros)) / (ones + zeros + 2)));
    for (let at = 0; at < weights.length; at += 256) if (at % Sets.size < 4 * 256) weights.set(leanings, at);
  }

  function plant(tree: number, levels: ArrayLike<number>): void {
    const ofTree = branches.subarray(512 * tree);
    const toPlace = [0, 0];
    for (let level = 1, place = 1; place < toPlace.length; level++) {
      const end = toPlace.length;
      for (let byte = 0; byte < levels.length; byte++) {
        if (levels[byte] !== level) continue;
        paths[256 * tree + byte] = toPlace[place] as number;
        ofTree[place++] = ~byte;
      }
      for (; place < end; place++) {
        ofTree[place] = toPlace.length >> 1;
        toPlace.push(toPlace[place] as number, (toPlace[place] as number) | (1 << (level - 1)));
      }
    }
  }

  // The four contexts are written out, since this is where all the time goes.
  function next(family: number, tree: number, guess: number, trust: number, known = 0): number {
    let node = branches[512 * tree + 1] as number;
    const salt = Math.imul(tree + 1, 0x632be5ab);
    const hashA = Math.imul((contexts[1] as number) + salt, 0x9e3779b1);
    const hashB = Math.imul((contexts[2] as number) + salt, 0x85ebca6b);
    const hashC = Math.imul((contexts[3] as number) + salt, 0xc2b2ae35);
    const hashD = Math.imul((contexts[4] as number) + salt, 0x27d4eb2f);
    const homeA = hashA >>> (32 - Bits.historyPlace);
    const homeB = hashB >>> (32 - Bits.historyPlace);
    const homeC = hashC >>> (32 - Bits.historyPlace);
    const homeD = hashD >>> (32 - Bits.historyPlace);
    const checkA = (hashA << 5) & 0xff00;
    const checkB = (hashB << 5) & 0xff00;
    const checkC = (hashC << 5) & 0xff00;
    const checkD = (hashD << 5) & 0xff00;
    const biasHome = Math.imul((contexts[0] as number) + salt, 0x9e3779b1) >>> (32 - Bits.biasPlace);
    let path = paths[256 * tree + known] as number;
    // Worked out even where unused: an engine drops its compiled code when it first meets a new branch.
    let guessedPath = paths[256 * tree + (guess & 255)] as number;
    const guessSlot = (guess & 255) % 7;
    const isRight = +(known === guess);
    const guidance = trust >= Guess.sure ? Sets.wholeGuess : Sets.guided;
    let guide = guess === Guess.none ? Sets.unguided : guidance;

    while (node >= 0) {
      const isWhole = guide === Sets.wholeGuess;
      // Whole guesses and the nodes near the root share one cache line.
      const slot = isWhole ? guessSlot : 6 + node;
      const guessedSet = Sets.size * (guessedPath & 1);
      const set = 4 * Sets.size * family + guide + (guide === Sets.guided ? guessedSet : 0);
      const placeA = homeA ^ slot;
      const placeB = homeB ^ slot;
      const placeC = homeC ^ slot;
      const placeD = homeD ^ slot;
      const a = checked(histories[placeA] as number, checkA);
      const b = checked(histories[placeB] as number, checkB);
      const c = checked(histories[placeC] as number, checkC);
      const d = checked(histories[placeD] as number, checkD);
      const trustPlace = set + 1024 + (guide === Sets.unguided ? 0 : trust);
      const weightA = weights[set + a] as number;
      const weightB = weights[set + 256 + b] as number;
      const weightC = weights[set + 512 + c] as number;
      const weightD = weights[set + 768 + d] as number;
      const weightOfGuess = weights[trustPlace] as number;
      const bias = biases[biasHome ^ slot] as number;
      const odds = (weightA + weightB + weightC + weightD + weightOfGuess + (bias << 9)) >> 12;
      const chance = chances[Odds.most + Math.max(-Odds.most, Math.min(odds, Odds.most))] as number;

      const bit = bits.code(chance, isWhole ? isRight : path & 1);

      const error = (bit << Bits.chance) - chance;
      const step = (3 * error) >> 3;
      weights[set + a] = (weightA + step) | 0;
      weights[set + 256 + b] = (weightB + step) | 0;
      weights[set + 512 + c] = (weightC + step) | 0;
      weights[set + 768 + d] = (weightD + step) | 0;
      weights[trustPlace] = (weightOfGuess + step) | 0;
      biases[biasHome ^ slot] = bias + ((3 * error + 256) >> 9);
      histories[placeA] = (nextHistory[2 * a + bit] as number) | checkA;
      histories[placeB] = (nextHistory[2 * b + bit] as number) | checkB;
      histories[placeC] = (nextHistory[2 * c + bit] as number) | checkC;
      histories[placeD] = (nextHistory[2 * d + bit] as number) | checkD;

      if (isWhole) {
        if (bit) return guess;
        guide = Sets.unguided;
        continue;
      }
      if (bit !== (guessedPath & 1)) guide = Sets.unguided;
      guessedPath >>= 1;
      path >>= 1;
      node = branches[512 * tree + 2 * node + bit] as number;
    }
    return ~node;
  }

  return { contexts, start, plant, next };
}
