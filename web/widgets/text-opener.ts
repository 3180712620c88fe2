import { CodetreeError, messageOf } from "../api/error.js";
import type { Alternative, TextFile } from "../types/index.js";
import type { Message } from "../types/message.js";
import { readFile } from "./files.js";
import { announceLoss } from "./loss.js";
import type { Widget } from "./widget.js";

/** A file that is not in Unicode, and so may be read again in another encoding. */
export interface OpenedFile {
  /** Both undefined if it was refused. */
  text?: string;
  encoding?: string;
  isChosen: boolean;
  alternatives: readonly Alternative[];
  reopen(encoding?: string): void;
}

/** Opens a text file of any encoding into a field, or keeps the reason why it could not. */
export class TextOpener {
  error: Message | undefined;
  #file: OpenedFile | undefined;
  #latest: object | undefined;
  readonly #host: Widget;
  readonly #onText: (text: string, isNew: boolean) => void;

  /** `isNew` is false when the same file is read in another encoding. */
  constructor(host: Widget, onText: (text: string, isNew: boolean) => void) {
    [this.#host, this.#onText] = [host, onText];
  }

  /** The file that was just refused, or that `text` still comes from. */
  fileOf(text: string): OpenedFile | undefined {
    return this.error || this.#file?.text === text ? this.#file : undefined;
  }

  /** For text that was typed, which also ends any error about a file. */
  readonly accept = (text: string, isNew = true): void => {
    this.error = undefined;
    this.#onText(text, isNew);
  };

  readonly open = async ([file]: File[]): Promise<void> => {
    if (file) await this.#decode(await readFile(this.#host.env, file), true);
  };

  async #decode(bytes: Uint8Array | CodetreeError, isNew: boolean, encoding?: string): Promise<void> {
    const attempt = {};
    this.#latest = attempt;
    const decoded =
      bytes instanceof CodetreeError
        ? bytes
        : await this.#host.env.runner.start<TextFile>({ name: "readText", args: [bytes, { encoding }] }).result;
    if (this.#latest !== attempt) return;
    const refused = decoded instanceof CodetreeError;
    const { alternatives } = (refused ? decoded.details : decoded) as Partial<TextFile>;
    this.#file = alternatives && {
      ...(!refused && decoded),
      alternatives,
      isChosen: encoding !== undefined,
      reopen: (other) => void this.#decode(bytes, isNew && refused, other),
    };
    if (!refused && isNew) announceLoss(this.#host, "opened");
    if (refused) this.error = messageOf(decoded);
    else this.accept(decoded.text, isNew);
    this.#host.requestUpdate();
  }
}
