// The options that say how a file is read, and refusals that name them.
import { attempt, CodetreeError } from "../api/error.js";
import type { Alternative, ReadOptions } from "../types/index.js";
import { type Context, choice, columns } from "./command.js";

/** `analyze` reads a second table, whose options have a prefix. */
type Prefix = "" | "source-";

export const tableOptions = (prefix: Prefix = ""): string[] =>
  ["column", "symbol-column", "list", "header", "across", "mark"].map((name) => prefix + name);

export const READING_HELP = `Where a table can be read in several ways:
  --column C          the column of weights, or of codewords: its number or heading
  --symbol-column C   the column of symbols
  --list N            which of several codes
  --header yes|no     whether the first row holds headings
  --across yes|no     whether the symbols run along a row
  --mark M            in 1,500 or 0,5: decimal, separator or thousands
  --as-written        take signs such as ␣ literally, and accept an unlikely reading
  --encoding E        of a table or a text, such as windows-1251`;

function readOptions(context: Context, prefix: Prefix): ReadOptions {
  const column = (name: string): number | string | undefined => {
    const text = context.options[prefix + name];
    return text !== undefined && /^\d+$/.test(text) ? Number(text) : text;
  };
  const oneOf = <T extends string>(name: string, choices: [T, ...T[]]): T | undefined =>
    context.options[prefix + name] === undefined ? undefined : choice(context, prefix + name, choices);
  const yesOrNo = (name: string): boolean | undefined => {
    const answer = oneOf(name, ["yes", "no"]);
    return answer && answer === "yes";
  };
  return {
    column: column("column"),
    symbolColumn: column("symbol-column"),
    list: context.options[`${prefix}list`] === undefined ? undefined : Number(context.options[`${prefix}list`]),
    header: yesOrNo("header"),
    across: yesOrNo("across"),
    mark: oneOf("mark", ["decimal", "separator", "thousands"]),
    asWritten: context.flags[`${prefix}as-written`],
  };
}

function asFlags(options: ReadOptions, prefix: Prefix): string {
  const flags = Object.entries(options).map(([name, value]) => {
    const flag = `--${name === "encoding" ? "" : prefix}${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
    if (name === "asWritten") return flag;
    return `${flag} ${typeof value === "boolean" ? (value ? "yes" : "no") : value}`;
  });
  return flags.join(" ");
}

interface Reading {
  prefix?: Prefix;
  /** The command reads another file too, so --encoding is only for those that are not in Unicode. */
  oneOfTwo?: boolean;
}

/** Reads a file as the options say. A refusal gains `advice`: the flags that would read it another way. */
export function readWith<T>(
  context: Context,
  read: (bytes: Uint8Array, options: ReadOptions) => T,
  bytes: Uint8Array,
  { prefix = "", oneOfTwo = false }: Reading = {},
): T {
  const { ct, tr, options } = context;
  const found = oneOfTwo && options.encoding !== undefined ? attempt(() => ct.readText(bytes)) : undefined;
  const isUnicode = !(found instanceof CodetreeError) && found?.encoding.startsWith("utf");
  const chosen = { ...readOptions(context, prefix), encoding: isUnicode ? undefined : options.encoding };
  const result = attempt(() => read(bytes, chosen));
  if (!(result instanceof CodetreeError)) return result;
  const alternatives = (result.details.alternatives ?? []) as Alternative[];
  const advice = columns(alternatives.map((each) => ["", asFlags(each.options, prefix), tr.message(each)]));
  throw new CodetreeError(result.code, { ...result.details, advice });
}
