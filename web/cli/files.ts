// The commands on whole files.
import { CodetreeError } from "../api/error.js";
import type { FileMethod, WithProgress } from "../types/index.js";
import { type Command, type Context, jsonText } from "./command.js";
import { checkWritable, progressReporter, readBytes, writeOutput } from "./io.js";

async function convert(
  context: Context,
  label: string,
  usualName: (input: string) => string,
  work: (bytes: Uint8Array, progress: WithProgress) => Uint8Array,
): Promise<number> {
  const { ct, operands, options, flags } = context;
  const [input = "-", named] = operands;
  const output = options.output ?? named ?? (input === "-" ? "-" : usualName(input));
  checkWritable(output, flags.force);
  const bytes = await readBytes(ct, input);
  const progress = progressReporter(label);
  const result = work(bytes, progress);
  progress.done();
  writeOutput(output, result, flags.force);
  if (flags.json && output !== "-")
    process.stdout.write(jsonText({ output, inputBytes: bytes.length, outputBytes: result.length }));
  return 0;
}

export const compress: Command = {
  usage: (ct) => {
    const methods = ct.fileMethods().map(({ method }) => method);
    return `FILE [OUTPUT] [--method ${methods.join("|")}]`;
  },
  summary:
    "Compress a file, by default to FILE.ctz with huffman.\nOn text, context gives the smallest files; bwt comes close, and is several times faster.",
  operands: [1, 2],
  options: ["method"],
  run: (context) =>
    convert(
      context,
      "compress",
      (input) => `${input}.ctz`,
      (bytes, { onProgress }) =>
        context.ct.compress(bytes, { method: context.options.method as FileMethod, onProgress }),
    ),
};

function withoutExtension(input: string): string {
  if (!/[^/]\.ctz$/.test(input)) throw new CodetreeError("missing-option", { name: "--output" });
  return input.slice(0, -".ctz".length);
}

export const decompress: Command = {
  usage: "FILE.ctz [OUTPUT]",
  summary: "Restore a compressed file, by default to FILE.",
  operands: [1, 2],
  options: [],
  run: (context) =>
    convert(context, "decompress", withoutExtension, (bytes, progress) => context.ct.decompress(bytes, progress)),
};
