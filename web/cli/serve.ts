import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

export const siteFolder = new URL("site/", import.meta.url);

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Serves the built site on loopback, and gives its address. Only the site's own files can be asked for. */
export function serve(port: number): Promise<string> {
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
