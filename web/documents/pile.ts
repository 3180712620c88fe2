// A pile of handed-in files, zipped or not, as submissions to mark and files to set aside.
import { Unzip, UnzipInflate } from "fflate";
import { joinChunks } from "../api/bytes.js";
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { Codetree, Problem, SubmissionFile } from "../types/index.js";
import { submissionReaders } from "./files.js";

export interface Pile {
  files: (SubmissionFile & { submission: string })[];
  problems: Problem[];
}

const SYSTEM_FILES = /(?:^|\/)(?:__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$)|\/$/;
/** Far more than a submission holds. A larger entry is a scan or a report, and is not kept. */
const LARGEST_ENTRY = 2 ** 22;
const CHUNK = 4096;

const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 8;

export class PileReader {
  readonly pile: Pile = { files: [], problems: [] };
  readonly #ct: Codetree;

  constructor(ct: Codetree) {
    this.#ct = ct;
  }

  addText(name: string, text: string): void {
    const readers = submissionReaders(this.#ct, text);
    readers.forEach((read, index) => {
      const file = readers.length > 1 ? `${name} (${index + 1})` : name;
      const submission = attempt(() => this.#serialize(read()));
      if (submission instanceof CodetreeError) this.setAside(file, submission);
      else this.pile.files.push({ name: file, submission });
    });
  }

  /** Yields its progress now and then, for a page to stay responsive between turns. */
  *add(name: string, bytes: Uint8Array): Generator<number> {
    if (!isZip(bytes)) return this.#addFile(name, bytes);
    try {
      yield* this.#addArchive(bytes);
    } catch (error) {
      this.setAside(name, error instanceof CodetreeError ? error : new CodetreeError("damaged-archive"));
    }
  }

  setAside(file: string, error: CodetreeError): void {
    this.pile.problems.push({ file, cause: messageOf(error) });
  }

  /** Each goes to the core as its own text, so that one nested too deeply cannot fail the whole batch. */
  #serialize(submission: unknown): string {
    try {
      return JSON.stringify(submission);
    } catch {
      throw new CodetreeError("limit", { what: "limit-json-depth", maximum: this.#ct.limits()["limit-json-depth"] });
    }
  }

  #addFile(name: string, bytes: Uint8Array): void {
    const decoded = attempt(() => this.#ct.readText(bytes));
    if (!(decoded instanceof CodetreeError)) this.addText(name, decoded.text);
    else this.setAside(name, decoded.code === "not-text" ? new CodetreeError("not-a-submission") : decoded);
  }

  /** Sizes in a zip's headers are not trusted: what is inflated is counted as it comes. */
  *#addArchive(bytes: Uint8Array): Generator<number> {
    const maximum = this.#ct.limits()["limit-unpacked"];
    let inflated = 0;
    const archive = new Unzip((entry) => {
      const chunks: Uint8Array[] = [];
      let size = 0;
      entry.ondata = (error, chunk, isLast) => {
        if (error) throw error;
        size += chunk.length;
        inflated += chunk.length;
        if (inflated > maximum + bytes.length) throw new CodetreeError("limit", { what: "limit-unpacked", maximum });
        if (size <= LARGEST_ENTRY) chunks.push(chunk);
        if (!isLast || SYSTEM_FILES.test(entry.name)) return;
        if (size <= LARGEST_ENTRY) this.#addFile(entry.name, joinChunks(chunks));
        else this.setAside(entry.name, new CodetreeError("not-a-submission"));
      };
      entry.start();
    });
    archive.register(UnzipInflate);
    for (let start = 0; start < bytes.length; start += CHUNK) {
      archive.push(bytes.subarray(start, start + CHUNK), start + CHUNK >= bytes.length);
      yield start / bytes.length;
    }
    // A zip cut between two entries inflates without complaint, but has lost its closing record.
    const tail = bytes.subarray(-65_558);
    if (!tail.some((byte, at) => byte === 0x50 && tail[at + 1] === 0x4b && tail[at + 2] === 5 && tail[at + 3] === 6))
      throw new CodetreeError("damaged-archive");
  }
}
