// The files in a zip, read through its directory, so that one bad entry costs only itself.
import { strFromU8, type UnzipFileInfo, unzipSync } from "fflate";
import { CodetreeError } from "../api/error.js";

export interface ArchiveEntry {
  /** Through every zip that it lies in, except the outermost. */
  path: string;
  content: Uint8Array | CodetreeError;
  /** How far into the outermost zip, from 0 to 1. */
  progress: number;
}

export const DEEPEST_ARCHIVE = 3;
/** Far more than a submission holds. A larger entry is a scan or a report, and is not unpacked. */
const LARGEST_ENTRY = 2 ** 22;
const BATCH = 64;
const SYSTEM_FILES = /(?:^|\/)(?:__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$)|\/$/;
const OFFICE_FILES = /\.(?:docx|xlsx|pptx|od[tsp]|pages)$/i;
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

export const isArchive = (name: string, bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 8 && !OFFICE_FILES.test(name);

/** A name that is not marked as UTF-8 should be CP437, but macOS and Linux write UTF-8 unmarked. */
function unmarkedName(bytes: Uint8Array): string {
  const text = strFromU8(bytes);
  return text.includes("\ufffd")
    ? Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join("")
    : text;
}

type Listed = UnzipFileInfo & { index: number };

function unzip(zip: Uint8Array, keep: (entry: Listed) => boolean): Record<string, Uint8Array> {
  let index = 0;
  return unzipSync(zip, { filenameDecoder: unmarkedName, filter: (entry) => keep({ ...entry, index: index++ }) });
}

/** Each reading walks the whole directory, so entries are taken together, and apart only to find a bad one. */
function inflate(zip: Uint8Array, entries: Listed[]): ArchiveEntry["content"][] {
  if (entries.length === 0) return [];
  try {
    const wanted = new Set(entries.map(({ index }) => index));
    const contents = unzip(zip, ({ index }) => wanted.has(index));
    if (Object.keys(contents).length === entries.length) return entries.map(({ name }) => contents[name] as Uint8Array);
  } catch {
    if (entries.length === 1) return [new CodetreeError("damaged-entry")];
  }
  const half = Math.ceil(entries.length / 2);
  return [...inflate(zip, entries.slice(0, half)), ...inflate(zip, entries.slice(half))];
}

class Walk {
  readonly #maximum: number;
  /** By how many bytes unpacking has grown the data. */
  #growth = 0;

  constructor(maximum: number) {
    this.#maximum = maximum;
  }

  /** No entry is inflated past the size that the directory gives for it. */
  #refusal({ name, size, originalSize }: Listed, ceiling: number): CodetreeError | undefined {
    const growth = Math.max(0, originalSize - size);
    if (this.#growth + growth > ceiling)
      return new CodetreeError("limit", { what: "limit-unpacked", maximum: this.#maximum });
    if (Math.max(size, originalSize) > LARGEST_ENTRY && !/\.zip$/i.test(name))
      return new CodetreeError("not-a-submission");
    this.#growth += growth;
    return undefined;
  }

  *entries(zip: Uint8Array, depth: number): Generator<ArchiveEntry> {
    const listed: Listed[] = [];
    try {
      unzip(zip, (entry) => !SYSTEM_FILES.test(entry.name) && listed.push(entry) < 0);
    } catch {
      throw new CodetreeError("damaged-archive");
    }
    // An inner zip may take half of what is left, so that one student's cannot shut out the next.
    const ceiling = depth === 1 ? this.#maximum : (this.#growth + this.#maximum) / 2;
    for (let start = 0; start < listed.length; start += BATCH) {
      const batch = listed
        .slice(start, start + BATCH)
        .map((entry) => ({ entry, refusal: this.#refusal(entry, ceiling) }));
      const contents = inflate(
        zip,
        batch.flatMap(({ entry, refusal }) => (refusal ? [] : entry)),
      );
      for (const [offset, { entry, refusal }] of batch.entries()) {
        const content = refusal ?? (contents.shift() as ArchiveEntry["content"]);
        const path = entry.name.replaceAll("\\", "/");
        yield* this.#opened({ path, content, progress: (start + offset) / listed.length }, depth);
      }
    }
  }

  *#opened(entry: ArchiveEntry, depth: number): Generator<ArchiveEntry> {
    const { path, content, progress } = entry;
    try {
      if (content instanceof CodetreeError || !isArchive(path, content)) return yield entry;
      if (depth === DEEPEST_ARCHIVE) throw new CodetreeError("archive-too-deep", { maximum: DEEPEST_ARCHIVE });
      for (const inner of this.entries(content, depth + 1)) yield { ...inner, path: `${path}/${inner.path}`, progress };
    } catch (error) {
      if (!(error instanceof CodetreeError)) throw error;
      yield { ...entry, content: error };
    }
  }
}

/** Throws only if the zip's own directory cannot be read. `maximum` bounds the bytes that unpacking adds. */
export function entriesOf(zip: Uint8Array, maximum: number): Generator<ArchiveEntry> {
  return new Walk(maximum).entries(zip, 1);
}
