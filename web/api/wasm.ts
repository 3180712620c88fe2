// The modules are inlined, because a page on disk or in a sandbox cannot fetch them.
import type createModule from "codetree:core";

/** A compiled module, and the script that Emscripten wrote for it. */
export interface ModuleFiles {
  create: typeof createModule;
  bytes: Uint8Array;
}
