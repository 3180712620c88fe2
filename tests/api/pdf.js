// Compiling LaTeX and reading PDF files, where the tools are installed.
import { execFileSync, spawnSync } from "node:child_process";

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

/** A reason to skip, or false. In CI, a missing tool fails the test instead. */
const lacking = (isThere, what) => !isThere && !process.env.CI && `${what} is not installed`;

export const noPdfReader = lacking(succeeds("pdftotext", "-v"), "pdftotext");
export const noLatex =
  noPdfReader || lacking(succeeds("pdflatex", "-v") && succeeds("kpsewhich", "tikz.sty", "lmodern.sty"), "LaTeX");

/** The text of each page. */
export function pagesOf(pdf) {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf, encoding: "utf8" });
  return text.normalize("NFC").split("\f").slice(0, -1);
}
