// Calls into the WebAssembly module: JSON and bytes in, JSON and bytes out.
import type { CoreModule } from "codetree:core";
import type { Limits, ProgressListener } from "../types/common.js";
import type { Details, Message } from "../types/message.js";
import { CodetreeError } from "./error.js";
import type { ModuleFiles } from "./wasm.js";

export interface Extras {
  bytes?: Uint8Array;
  /** What `bytes` must fit. By default, a file. */
  limit?: "limit-file" | "limit-container";
  onProgress?: ProgressListener;
}

type Reply<T> = { value: T } | { error: { code: string; details: Details } };

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** Without `locateFile` the module works out its own address, and a classic script has none. */
export const instantiate = ({ create, bytes }: ModuleFiles): Promise<CoreModule> =>
  create({ wasmBinary: bytes, locateFile: (name) => name });

export class Core {
  readonly limits: Limits;
  #module: CoreModule;
  /** An operation stays with the module that has run it, where its code is compiled and warm. */
  readonly #moduleOf = new Map<string, CoreModule>();
  readonly #describe: (message: Message) => string;

  static async load(files: ModuleFiles, describe: (message: Message) => string): Promise<Core> {
    return new Core(await instantiate(files), describe);
  }

  private constructor(module: CoreModule, describe: (message: Message) => string) {
    this.#module = module;
    this.#describe = describe;
    this.limits = this.call("limits", []);
  }

  /** Calls keep no state in the module, so one with more operations can take over the rest. */
  async replaceModule(files: ModuleFiles): Promise<void> {
    this.#module = await instantiate(files);
  }

  call<T>(name: string, args: readonly unknown[], extras: Extras = {}): T {
    return this.#exchange(name, args, extras, (value: T) => value);
  }

  callForBytes(name: string, args: readonly unknown[], extras: Extras): Uint8Array<ArrayBuffer> {
    return this.#exchange(name, args, extras, (_value, module) => module.replyBytes().slice());
  }

  memorySize(): number {
    return this.#module.memorySize();
  }

  memoryInUse(): number {
    return this.#module.memoryInUse();
  }

  error(code: string, details: Details): CodetreeError {
    return new CodetreeError(code, details, this.#describe({ ...details, code }));
  }

  refuse(what: keyof Limits): CodetreeError {
    return this.error("limit", { what, maximum: this.limits[what] });
  }

  #exchange<T, Result>(
    name: string,
    args: readonly unknown[],
    extras: Extras,
    take: (value: T, module: CoreModule) => Result,
  ): Result {
    const { bytes = new Uint8Array(), limit = "limit-file", onProgress } = extras;
    // Refused here, since copying the bytes in would already take their room.
    if (bytes.length > 0 && bytes.length > this.limits[limit]) throw this.refuse(limit);
    const json = encoder.encode(this.#serialize(args));
    const module = this.#moduleOf.get(name) ?? this.#module;
    const request = module.openRequest(json.length + bytes.length);
    if (!request) throw this.refuse("limit-memory");
    request.set(json);
    request.set(bytes, json.length);
    try {
      const reply: Reply<T> = JSON.parse(decoder.decode(module.run(name, json.length, shielded(onProgress))));
      if ("error" in reply) throw this.error(reply.error.code, reply.error.details);
      this.#moduleOf.set(name, module);
      return take(reply.value, module);
    } finally {
      module.closeReply();
    }
  }

  #serialize(args: readonly unknown[]): string {
    let json: string;
    try {
      // A replacer makes stringify several times slower, so it is used only when needed.
      json = JSON.stringify(args, hasOddValue(args) ? spellOddValues : undefined);
    } catch (error) {
      throw this.refuse(/string length/i.test(String(error)) ? "limit-memory" : "limit-json-depth");
    }
    // JSON.stringify escapes a surrogate only when it has lost its other half.
    if (json.includes("\\ud") && /(?:^|[^\\])(?:\\\\)*\\ud[89a-f]/.test(json)) throw this.error("broken-character", {});
    return json;
  }
}

function hasOddValue(value: unknown): boolean {
  if (typeof value === "string" || value === null) return false;
  if (typeof value !== "object") return spellOddValues("", value) !== value;
  return value instanceof Map || (Array.isArray(value) ? value : Object.values(value)).some(hasOddValue);
}

/** JSON would turn NaN into null, which reads as "use the default", and a Map into an empty object. */
function spellOddValues(_key: string, value: unknown): unknown {
  if (typeof value === "object") return value instanceof Map ? [...value] : value;
  return typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

/** An exception must not unwind through the module, so a listener's is thrown again outside the call. */
function shielded(listener: ProgressListener | undefined): ProgressListener | undefined {
  if (!listener) return undefined;
  return (fraction) => {
    try {
      listener(fraction);
    } catch (error) {
      queueMicrotask(() => {
        throw error;
      });
    }
  };
}
