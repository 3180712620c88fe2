// Tables and texts from files. The core knows Unicode and Windows-1252; the platform decodes the other code pages.
import type { Alternative, ReadOptions, TableReading, TextFile } from "../types/common.js";
import type { Core } from "./core.js";
import { CodetreeError } from "./error.js";

const CODE_PAGES =
  "windows-1252 macintosh ibm850 windows-1250 windows-1251 koi8-r windows-1253 windows-1256 gbk big5 shift_jis euc-kr".split(
    " ",
  );
const SAMPLE_BYTES = 4096;

/** The upper half of the code page of French Windows consoles, which the Encoding Standard leaves out. */
const IBM_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";
const isIbm850 = (label: string): boolean => /^(ibm|cp)?-?850$/i.test(label);

/** Undefined if the bytes are not in that encoding. `stream` allows for a last character that is cut. */
function decoded(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  if (isIbm850(encoding)) return Array.from(bytes, (byte) => IBM_850[byte - 128] ?? String.fromCharCode(byte)).join("");
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** Each with the first characters that it would give to the bytes beyond ASCII. */
function otherEncodings(bytes: Uint8Array, current: string | undefined): Alternative[] {
  const start = bytes.findIndex((byte) => byte > 127);
  const head = bytes.subarray(start, start + SAMPLE_BYTES);
  return CODE_PAGES.filter((encoding) => start >= 0 && encoding !== current).flatMap((encoding) => {
    const sample = decoded(head, encoding, true)
      ?.match(/[^\p{ASCII}\p{Cc}]/gu)
      ?.slice(0, 6)
      .join("");
    return sample ? [{ code: "in-encoding", encoding, sample, options: { encoding } }] : [];
  });
}

function inEncoding(core: Core, bytes: Uint8Array, label: string): TextFile {
  let encoding: string;
  try {
    encoding = isIbm850(label) ? "ibm850" : new TextDecoder(label).encoding;
  } catch {
    throw core.error("unknown-encoding", { encoding: String(label).slice(0, 60), choices: ["utf-8", ...CODE_PAGES] });
  }
  // Some versions of Node take Windows-1252 for Latin-1.
  if (encoding === "windows-1252") return core.call("readText", [true], { bytes });
  if (bytes.length > core.limits["limit-file"]) throw core.refuse("limit-file");
  const text = decoded(bytes, encoding);
  if (text === undefined)
    throw core.error("wrong-encoding", { encoding, alternatives: otherEncodings(bytes, encoding) });
  return { text, encoding: encoding as TextFile["encoding"] };
}

export function readText(core: Core, bytes: Uint8Array, options?: ReadOptions): TextFile {
  try {
    const label = options?.encoding;
    const file = label == null ? core.call<TextFile>("readText", [], { bytes }) : inEncoding(core, bytes, label);
    return file.encoding.startsWith("utf") ? file : { ...file, alternatives: otherEncodings(bytes, file.encoding) };
  } catch (error) {
    if (!(error instanceof CodetreeError) || error.code !== "foreign-encoding") throw error;
    throw core.error(error.code, { ...error.details, alternatives: otherEncodings(bytes, undefined) });
  }
}

export function readTable<T extends TableReading>(
  core: Core,
  name: string,
  input: string | Uint8Array,
  given?: ReadOptions,
): T {
  // `tables.map(ct.parseSource)` passes an index here.
  const options = typeof given === "object" ? given : undefined;
  if (typeof input === "string") return core.call(name, [input, options]);
  const { text, alternatives = [] } = readText(core, input, options);
  try {
    const table = core.call<T>(name, [text, options]);
    return { ...table, alternatives: [...(table.alternatives ?? []), ...alternatives] };
  } catch (error) {
    if (!(error instanceof CodetreeError) || alternatives.length === 0) throw error;
    const own = (error.details.alternatives ?? []) as Alternative[];
    throw core.error(error.code, { ...error.details, alternatives: [...own, ...alternatives] });
  }
}
