// Links the classic scripts that scripts/site-pieces.js makes of the site's chunks.
import { isTooOld } from "./old-browser.js";

interface Chunk {
  exports: unknown;
}
type Factory = (require: (name: string) => unknown, module: Chunk, load: (name: string) => Promise<unknown>) => void;

const factories = new Map<string, Factory>();
const chunks = new Map<string, Chunk>();
const requests = new Map<string, Promise<void>>();
let needsOf: Readonly<Record<string, readonly string[]>> = {};

Object.assign(globalThis, { codetreePiece: (name: string, factory: Factory) => factories.set(name, factory) });

function run(name: string): unknown {
  let chunk = chunks.get(name);
  if (!chunk) {
    chunk = { exports: {} };
    chunks.set(name, chunk);
    factories.get(name)?.(run, chunk, load);
  }
  return chunk.exports;
}

function request(name: string): Promise<void> {
  const arrived =
    requests.get(name) ??
    new Promise<void>((resolve, reject) => {
      const script = document.createElement("script");
      // A server may send a page of its own in place of a missing file, so loading proves nothing.
      script.onload = script.onerror = () => {
        script.remove();
        if (factories.has(name)) return resolve();
        requests.delete(name);
        reject(new Error(`${name} could not be loaded`));
      };
      script.src = name;
      document.head.append(script);
    });
  requests.set(name, arrived);
  return arrived;
}

async function load(name: string): Promise<unknown> {
  await Promise.all((needsOf[name] ?? []).map(request));
  return run(name);
}

/** `needs` lists, for each chunk that can be asked for, the files to fetch. */
export function start(needs: typeof needsOf): void {
  needsOf = needs;
  // The gate has said so.
  if (isTooOld()) return;
  // It exports the chunks that it holds.
  for (const [name, exports] of Object.entries(run("./start.js") as object)) chunks.set(name, { exports });
}
