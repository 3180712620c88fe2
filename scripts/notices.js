// The licence notices of everything that the built files contain.
import { existsSync, readdirSync, readFileSync } from "node:fs";

/** The libraries compiled into the module: name, copyright and licence. */
const compiledIn = [
  [
    "Emscripten's runtime, with musl and libc++",
    "Copyright (c) the Emscripten authors; Rich Felker et al.; the LLVM Project",
    "MIT (libc++: Apache 2.0 with LLVM exceptions)",
  ],
  [
    "Boost.Multiprecision",
    "Copyright (c) John Maddock, Christopher Kormanyos and others",
    "Boost Software License 1.0",
  ],
  ["JSON for Modern C++", "Copyright (c) Niels Lohmann; Bjoern Hoehrmann; Florian Loitsch", "MIT"],
];

/** @returns {string} the comment that opens xxhash.h, which is its licence */
function xxHashNotice() {
  const header = "build/wasm/third_party/xxhash.h";
  const comment = existsSync(header) ? (readFileSync(header, "utf8").split("*/")[0] ?? "") : "";
  return comment
    .replace(/^(\/\*| \*) ?/gm, "")
    .replace(/You can contact[\s\S]*/, "")
    .trim();
}

/**
 * @param {Iterable<string>} bundledFiles
 * @returns {string}
 */
export function licenceNotices(bundledFiles) {
  const packages = new Set(
    [...bundledFiles].flatMap((file) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []),
  );
  /** @type {Map<string, string[]>} */
  const namesByText = new Map();
  for (const name of [...packages].sort()) {
    const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
    const { license } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
    const text = file ? readFileSync(`node_modules/${name}/${file}`, "utf8").trim() : license;
    namesByText.set(text, [...(namesByText.get(text) ?? []), name]);
  }
  return `${[
    "Codetree contains the following software.",
    ...compiledIn.map(([name, holders, licence]) => `== ${name}\n${holders}\nLicence: ${licence}`),
    `== xxHash\n${xxHashNotice()}`,
    ...[...namesByText].map(([text, names]) => `== ${names.join(", ")}\n${text}`),
  ].join("\n\n")}\n`;
}
