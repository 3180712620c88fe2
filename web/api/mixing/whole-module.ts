// Takes the place of ../whole-module.ts in codetree.js.
import create from "codetree:core";
import packed from "codetree:mixed-wasm";
import { modelModule } from "./module-model.js";
import { unpack } from "./unpack.js";

let bytes: Uint8Array | undefined;

export async function wholeModule(): Promise<{ create: typeof create; bytes: Uint8Array }> {
  bytes ??= unpack(packed, modelModule);
  return { create, bytes };
}
