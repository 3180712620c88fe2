import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { CodetreeError } from "../api/error.js";
import type { Command } from "./command.js";

export const siteFolder = new URL("site/", import.meta.url);

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Serves the built site on loopback, and gives its address. Only the site's own files can be asked for. */
function listen(port: number): Promise<string> {
  const names = new Set(readdirSync(siteFolder));
  const server = createServer((request, response) => {
    const name = request.url?.replace(/\?.*/, "").slice(1) || "index.html";
    if (!names.has(name)) {
      response.writeHead(404).end();
      return;
    }
    response.writeHead(200, {
      "content-type": `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8`,
      "cache-control": "no-cache",
    });
    response.end(readFileSync(new URL(name, siteFolder)));
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen(port, "127.0.0.1", () => resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  });
}

const USUAL_PORT = 8173;

export const serve: Command = {
  usage: "[--port N]",
  summary: "Serve the page on a loopback address, and print it.",
  operands: [0, 0],
  options: ["port"],
  async run({ options: { port } }) {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536))
      throw new CodetreeError("out-of-range", { name: "--port", minimum: 0, maximum: 65_535 });
    // The same port each time keeps the browser's saved work; any free one will do if it is taken.
    const started = port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(Number(port));
    console.log(
      await started.catch((error: Error) => {
        throw new CodetreeError("file-failed", { name: `--port ${port}`, cause: error.message });
      }),
    );
    return 0;
  },
};
