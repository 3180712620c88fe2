// Takes the place of ../whole-module.ts in codetree.js.
import create from "codetree:core";
import { unpacked } from "./data.js";

export async function wholeModule(pause?: () => Promise<void>): Promise<{ create: typeof create; bytes: Uint8Array }> {
  return { create, bytes: await unpacked.module(pause) };
}
