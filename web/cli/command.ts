import { CodetreeError } from "../api/error.js";
import { visible } from "../locales/signs.js";
import type { Translator } from "../locales/translator.js";
import type { Codetree } from "../types/index.js";
import type { Message } from "../types/message.js";
import { writeOutput } from "./io.js";

export interface Context {
  ct: Codetree;
  tr: Translator;
  operands: string[];
  options: Record<string, string | undefined>;
  flags: Record<string, boolean | undefined>;
}

export interface Command {
  /** A function where it lists what the core offers. */
  usage: string | ((ct: Codetree) => string);
  summary: string;
  /** The least and the most. */
  operands: [number, number];
  /** Those that take a value. Every command also takes --language, --output, --force and --json. */
  options: string[];
  flags?: string[];
  /** May give an exit status other than 0. */
  run(context: Context): Promise<number | undefined>;
}

/** Left for the core to refuse if it is not a number. */
export const numeric = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : Number(text);

export function wholeNumber({ options }: Context, name: string, minimum: number, maximum: number): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text) || Number(text) < minimum || Number(text) > maximum)
    throw new CodetreeError("out-of-range", { name: `--${name}`, minimum, maximum });
  return Number(text);
}

export function choice<T extends string>({ options }: Context, name: string, choices: readonly [T, ...T[]]): T {
  const value = options[name] ?? choices[0];
  if (!choices.includes(value as T)) throw new CodetreeError("unknown-choice", { name: `--${name}`, value, choices });
  return value as T;
}

/** Users' text with its controls made visible, so that it cannot drive a terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, visible);

export function warn({ tr }: Context, notes: readonly Message[], lead = ""): void {
  for (const note of notes) console.error(printable(lead + tr.message(note)));
}

/** JSON has no infinity, so it is written as a string. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, (_, each) => (typeof each === "number" && !Number.isFinite(each) ? String(each) : each), 2)}\n`;
}

/** Prints the function's own result under --json, and else the text. */
export function emit({ options, flags }: Context, result: unknown, text: () => string): undefined {
  writeOutput(options.output ?? "-", flags.json ? jsonText(result) : text(), flags.force);
}

export function columns(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(40, row[column]?.length ?? 0)), 0),
  );
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => printable(cell).padEnd(widths[column] ?? 0))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
