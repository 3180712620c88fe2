import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";

const TYPES = { html: "text/html", js: "application/x-javascript", css: "text/css", svg: "image/svg+xml" };

const gzipped = new Map();

function builtFile(name, encoding) {
  const bytes = readFileSync(`dist/site/${name}`);
  if (encoding && !gzipped.has(name)) gzipped.set(name, gzipSync(bytes));
  return encoding ? gzipped.get(name) : bytes;
}

/** A loopback server of its own origin. It has the built site under /deep/path/, and whatever `pages` is given. */
export async function startSite(headers = {}) {
  const pages = new Map();
  const server = createServer((request, response) => {
    const path = request.url.replace(/\?.*/, "");
    const [, built] = /^\/deep\/path\/([\w.]+)$/.exec(path) ?? [];
    const body = built ? builtFile(built, headers["content-encoding"]) : pages.get(path);
    response
      .writeHead(body ? 200 : 404, { "content-type": TYPES[path.split(".").at(-1)] ?? "text/plain", ...headers })
      .end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    index: `${origin}/deep/path/index.html`,
    script: `${origin}/deep/path/codetree.js`,
    add(path, body) {
      pages.set(path, body);
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export const STRICT_POLICY = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };

export const htmlDocument = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><link rel="icon" href="data:,">${body}`;

/** One point for the entropy of a fair coin, one for that of four equal symbols. */
export const SMALL_ASSIGNMENT = {
  codetree: 1,
  id: "small",
  title: "Small <&> sheet",
  questions: [
    { id: "q1", task: "entropy", source: [1, 1] },
    { id: "q 2", task: "entropy", source: [1, 1, 1, 1] },
  ],
};
