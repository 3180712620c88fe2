import { Translator } from "../locales/translator.js";
import type { Codetree, Language } from "../types/index.js";
import { Core } from "./core.js";
import { createFunctions } from "./functions.js";
import type { ModuleFiles } from "./wasm.js";

export async function startInstance(
  files: ModuleFiles,
  language: Language = "en",
): Promise<{ ct: Codetree; core: Core }> {
  const describe: Codetree["describe"] = (message, options) =>
    new Translator(options?.language ?? language).message(message);
  const core = await Core.load(files, describe);
  return { ct: { ...createFunctions(core), describe }, core };
}
