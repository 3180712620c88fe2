import { readdirSync, readFileSync } from "node:fs";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A page's fenced blocks. A name after the language makes the block a file for the page's commands. */
export function examplesOf(page) {
  return [...readFileSync(page, "utf8").matchAll(/^```(\w+) ?(.*)\n([\s\S]*?)^```/gm)].map(
    ([, language, name, text]) => ({ language, name, text }),
  );
}
