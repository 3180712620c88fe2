import { CodetreeError, messageOf } from "../api/error.js";
import type { TextFile } from "../types/index.js";
import type { Message } from "../types/message.js";
import { readFile } from "./files.js";
import type { Widget } from "./widget.js";

/** Opens a text file of any encoding into a field, or keeps the reason why it could not. */
export class TextOpener {
  error: Message | undefined;
  readonly #host: Widget;
  readonly #onText: (text: string) => void;

  constructor(host: Widget, onText: (text: string) => void) {
    [this.#host, this.#onText] = [host, onText];
  }

  /** For text that was typed, which also ends any error about a file. */
  readonly accept = (text: string): void => {
    this.error = undefined;
    this.#onText(text);
  };

  readonly open = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    const { env } = this.#host;
    const bytes = await readFile(env, file);
    const decoded =
      bytes instanceof CodetreeError
        ? bytes
        : await env.runner.start<TextFile>({ name: "readText", args: [bytes] }).result;
    if (decoded instanceof CodetreeError) this.error = messageOf(decoded);
    else this.accept(decoded.text);
    this.#host.requestUpdate();
  };
}
