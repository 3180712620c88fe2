#!/usr/bin/env node
import version from "codetree:version";
import { parseArgs } from "node:util";
import { CodetreeError, messageOf } from "../api/error.js";
import { load } from "../api/index.js";
import { reading } from "../locales/reading.js";
import { Translator } from "../locales/translator.js";
import type { Codetree } from "../types/index.js";
import { analyze, build, decode, encode } from "./codes.js";
import { type Command, type Context, choice, printable } from "./command.js";
import { exportAssignment } from "./export.js";
import { compress, decompress } from "./files.js";
import { mark } from "./mark.js";
import { READING_HELP } from "./reading.js";
import { serve } from "./serve.js";

const commands = new Map<string, Command>(
  Object.entries({ build, analyze, encode, decode, compress, decompress, mark, export: exportAssignment, serve }),
);

const SHARED_HELP = `A file may be - for standard input. Every command takes:
  --json              print what the matching function of the API returns
  -o, --output FILE   write there; -f, --force lets it replace a file
  --language en|fr    the language of messages and tables
  -h, --help          --version`;

const describe = (ct: Codetree, name: string, { usage, summary }: Command): string =>
  `codetree ${name} ${typeof usage === "string" ? usage : usage(ct)}\n${summary.replace(/^/gm, "    ")}`;

function misuse(problem: string, help: string): number {
  console.error(`codetree: ${printable(problem)}\n\n${help}`);
  return 2;
}

function parse(command: Command, args: string[]): Pick<Context, "operands" | "options" | "flags"> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...Object.fromEntries([...command.options, "language"].map((name) => [name, { type: "string" }])),
      ...Object.fromEntries([...(command.flags ?? []), "json"].map((name) => [name, { type: "boolean" }])),
      output: { type: "string", short: "o" },
      force: { type: "boolean", short: "f" },
      help: { type: "boolean", short: "h" },
    },
  });
  const ofType = (type: string) =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => typeof value === type));
  return {
    operands: positionals,
    options: ofType("string") as Context["options"],
    flags: ofType("boolean") as Context["flags"],
  };
}

async function main([name = "", ...args]: string[]): Promise<number> {
  const ct = await load();
  const overview = `${[...commands].map((entry) => describe(ct, ...entry)).join("\n")}\n\n${READING_HELP}\n\n${SHARED_HELP}`;
  if (["--version", "--help", "-h", "help"].includes(name)) {
    console.log(name === "--version" ? version : overview);
    return 0;
  }
  const command = commands.get(name);
  if (!command) return misuse(name ? `there is no command “${name}”` : "give a command", overview);
  const help = [
    describe(ct, name, command),
    ...(command.options.includes("column") ? [READING_HELP] : []),
    SHARED_HELP,
  ].join("\n\n");
  let parsed: ReturnType<typeof parse>;
  try {
    parsed = parse(command, args);
  } catch (error) {
    return misuse((error as Error).message, help);
  }
  if (parsed.flags.help) {
    console.log(help);
    return 0;
  }
  const [least, most] = command.operands;
  if (parsed.operands.length < least || parsed.operands.length > most)
    return misuse(`too ${parsed.operands.length < least ? "few" : "many"} arguments`, help);

  const context = { ...parsed, ct, tr: new Translator(parsed.options.language === "fr" ? "fr" : "en") };
  try {
    choice(context, "language", ["en", "fr"]);
    return (await command.run(context)) ?? 0;
  } catch (error) {
    if (!(error instanceof CodetreeError)) throw error;
    console.error(`codetree: ${printable(context.tr.message(messageOf(error)))}`);
    if (error.details.advice) process.stderr.write(`${context.tr.t(reading.addFlags)}\n${error.details.advice}`);
    return 1;
  }
}

// A reader that stops early, such as `head`, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`codetree: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});
process.exitCode = await main(process.argv.slice(2));
