// Starts the site's first module, which comes at the end of index.html, while start.js is still on its way.
import createFirstModule, { type CoreModule } from "codetree:first-core";
import { fromBase64, joinChunks } from "../api/bytes.js";
import { Core, instantiate } from "../api/core.js";
import { isTooOld } from "./old-browser.js";

async function gunzip(base64: string): Promise<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  void writer.write(fromBase64(base64));
  void writer.close();
  const chunks: Uint8Array[] = [];
  for (let read = await reader.read(); !read.done; read = await reader.read()) chunks.push(read.value);
  return joinChunks(chunks);
}

async function startFirstModule(): Promise<CoreModule> {
  const files = {
    create: createFirstModule,
    bytes: await gunzip(document.getElementById("module")?.textContent ?? ""),
  };
  const module = await instantiate(files);
  // A function is compiled when it is first called, and the processor has nothing else to do yet.
  const core = await Core.load({ ...files, create: async () => module }, ({ code }) => code);
  core.call("buildCode", [["50%", "0.3", "1/5"]]);
  return module;
}

if (!isTooOld()) globalThis.codetreeFirstModule = startFirstModule();
