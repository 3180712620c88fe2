// The module and the workers that every element of a page shares.
import type { Core } from "../api/core.js";
import { startInstance } from "../api/instance.js";
import { Runner } from "../api/runner.js";
import type { ModuleFiles } from "../api/wasm.js";
import type { Env } from "../widgets/widget.js";
import { needPiece } from "./pieces.js";

export type Engine = Pick<Env, "ct" | "runner">;

let supply: (start: () => Promise<Engine>) => void;
const supplied = new Promise<() => Promise<Engine>>((resolve) => {
  supply = resolve;
});
let engine: Promise<Engine> | undefined;

/** For the script's entry point, which alone knows which module it carries. */
export const supplyEngine = (start: () => Promise<Engine>): void => supply(start);

export function sharedEngine(): Promise<Engine> {
  engine ??= supplied.then((start) => start());
  return engine;
}

export async function startEngine(files: ModuleFiles): Promise<Engine & { core: Core }> {
  const { ct, core } = await startInstance(files);
  return { ct, core, runner: new Runner(ct, () => needPiece("core")) };
}
