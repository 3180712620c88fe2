// Modules that scripts/bundle.js generates.

declare module "codetree:core" {
  /** See core/bindings/module.cpp. */
  export interface CoreModule {
    openRequest(size: number): Uint8Array | null;
    run(name: string, jsonSize: number, onProgress: ((fraction: number) => void) | undefined): Uint8Array;
    replyBytes(): Uint8Array;
    closeReply(): void;
    memorySize(): number;
    memoryInUse(): number;
  }
  export default function createModule(settings: {
    wasmBinary: Uint8Array;
    locateFile(name: string): string;
  }): Promise<CoreModule>;
}

/** The same for the page's first module, which has only what Build needs. */
declare module "codetree:first-core" {
  export { type CoreModule, default } from "codetree:core";
}

/** That module, which early.js starts for start.js. Undefined if early.js did not arrive. */
declare var codetreeFirstModule: Promise<import("codetree:core").CoreModule> | undefined;

/** The WebAssembly module, packed for api/lzma.ts, in base 64. */
declare module "codetree:wasm" {
  const text: string;
  export default text;
}

/** A JSON list of data, then the same module, packed for api/mixing/stream.ts. Only codetree.js has it. */
declare module "codetree:mixed" {
  const text: string;
  export default text;
}

/** The three modules of core/packing/, in base 64. */
declare module "codetree:lzma" {
  const text: string;
  export default text;
}

declare module "codetree:mixer" {
  const text: string;
  export default text;
}

declare module "codetree:walk" {
  const text: string;
  export default text;
}

/** Every file under locales/tasks/. */
declare module "codetree:tasks" {
  const families: import("./types/task-words.js").TaskFamily[];
  export default families;
}

declare module "codetree:worker" {
  const text: string;
  export default text;
}

declare module "codetree:styles" {
  const text: string;
  export default text;
}

declare module "codetree:version" {
  const text: string;
  export default text;
}

/** The function that wraps the whole of codetree.js. The site's pieces have none. */
declare const codetreeScript: (() => void) | undefined;
