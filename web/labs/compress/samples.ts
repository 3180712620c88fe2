// Files to try without having one at hand. The texts are Codetree's own messages.
import { messages } from "../../locales/messages/index.js";

export const SAMPLES = ["english", "french", "skewed", "noise"] as const;

export type Sample = (typeof SAMPLES)[number];

export function sampleFile(sample: Sample): { name: string; bytes: Uint8Array<ArrayBuffer> } {
  if (sample === "english" || sample === "french") {
    const text = Object.values(messages)
      .map((phrase) => phrase[sample === "french" ? 1 : 0])
      .join("\n");
    return { name: `${sample}.txt`, bytes: new TextEncoder().encode(text) };
  }
  const noise = crypto.getRandomValues(new Uint8Array(60_000));
  return { name: `${sample}.bin`, bytes: sample === "noise" ? noise : noise.map((byte) => Number(byte < 26)) };
}
