// A pile of handed-in files, zipped or not, as submissions to mark and files to set aside.
import { attempt, CodetreeError, messageOf } from "../api/error.js";
import type { Codetree, Problem } from "../types/index.js";
import { entriesOf, isArchive } from "./archive.js";
import { submissionReaders } from "./files.js";
import { type Uploader, uploaderOf } from "./people.js";

export interface PileFile {
  name: string;
  submission: string;
  /** The identifier typed in it, which says only which variant was answered. */
  student: string;
  from?: Uploader;
}

export interface Pile {
  files: PileFile[];
  problems: (Problem & { from?: Uploader })[];
}

export const EMPTY_PILE: Pile = { files: [], problems: [] };

/** A file that is added again is there once. */
export function joinPiles(...piles: Pile[]): Pile {
  const once = <T>(items: T[]): T[] => [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
  return {
    files: once(piles.flatMap(({ files }) => files)),
    problems: once(piles.flatMap(({ problems }) => problems)),
  };
}

export class PileReader {
  readonly pile: Pile = { files: [], problems: [] };
  readonly #ct: Codetree;

  constructor(ct: Codetree) {
    this.#ct = ct;
  }

  addText(name: string, text: string, from?: Uploader): void {
    const readers = submissionReaders(this.#ct, text);
    readers.forEach((read, index) => {
      const file = readers.length > 1 ? `${name} (${index + 1})` : name;
      const submission = attempt(() => this.#serialize(read()));
      if (submission instanceof CodetreeError) this.setAside(file, submission, from);
      else this.pile.files.push({ name: file, ...submission, from });
    });
  }

  /** Yields its progress now and then, for a page to stay responsive between turns. */
  *add(name: string, bytes: Uint8Array): Generator<number> {
    if (!isArchive(name, bytes)) return this.#addFile(name, bytes, uploaderOf(name));
    try {
      for (const { path, content, progress } of entriesOf(bytes, this.#ct.limits()["limit-unpacked"])) {
        const from = uploaderOf(name) ?? uploaderOf(path, name);
        if (content instanceof CodetreeError) this.setAside(path, content, from);
        else this.#addFile(path, content, from);
        yield progress;
      }
    } catch (error) {
      if (!(error instanceof CodetreeError)) throw error;
      this.setAside(name, error, uploaderOf(name));
    }
  }

  setAside(file: string, error: CodetreeError, from?: Uploader): void {
    this.pile.problems.push({ file, cause: messageOf(error), from });
  }

  /** Each goes to the core as its own text, so that one nested too deeply cannot fail the whole batch. */
  #serialize(submission: { student?: unknown } | null): Pick<PileFile, "submission" | "student"> {
    const typed = submission?.student;
    try {
      return { submission: JSON.stringify(submission), student: typeof typed === "object" ? "" : String(typed ?? "") };
    } catch {
      throw new CodetreeError("limit", { what: "limit-json-depth", maximum: this.#ct.limits()["limit-json-depth"] });
    }
  }

  #addFile(name: string, bytes: Uint8Array, from: Uploader | undefined): void {
    const decoded = attempt(() => this.#ct.readText(bytes));
    if (!(decoded instanceof CodetreeError)) this.addText(name, decoded.text, from);
    else this.setAside(name, decoded.code === "not-text" ? new CodetreeError("not-a-submission") : decoded, from);
  }
}
