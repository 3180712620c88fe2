// Where the compiled WebAssembly modules are.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

export const moduleFolder = resolve(process.env.CODETREE_MODULE || "build/wasm");

/** @param {string} name */
export const moduleBytes = (name) => readFileSync(`${moduleFolder}/${name}.wasm`);
