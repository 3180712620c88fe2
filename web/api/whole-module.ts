import createModule from "codetree:core";
import packed from "codetree:wasm";
import { type ModuleFiles, unpackModule } from "./wasm.js";

let files: Promise<ModuleFiles> | undefined;

export function wholeModule(pause?: () => Promise<void>): Promise<ModuleFiles> {
  files ??= unpackModule(createModule, packed, pause);
  return files;
}
