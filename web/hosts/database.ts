// What this browser keeps. It is IndexedDB because platforms clear local storage when a user logs in.
import { createStore, del, entries, get, type UseStore, update } from "idb-keyval";

/** Some browsers never answer, and a sheet must open all the same. */
const PATIENCE_MILLISECONDS = 10_000;

/** Values of one kind, by key. Sandboxes and private windows may refuse storage, so nothing here throws. */
export class Shelf<T> {
  readonly #name: string;
  readonly #read: (stored: unknown) => T | undefined;
  readonly #watchers = new Set<(key: string) => void>();
  #store: UseStore | undefined;
  #channel: BroadcastChannel | undefined;

  /** `read` checks or migrates what was stored, and gives undefined for what it cannot use. */
  constructor(name: string, read: (stored: unknown) => T | undefined) {
    this.#name = `codetree-${name}`;
    this.#read = read;
  }

  async #use<Result>(action: (store: UseStore) => Promise<Result>): Promise<Result | undefined> {
    let timer = 0;
    const givingUp = new Promise<undefined>((resolve) => {
      timer = window.setTimeout(resolve, PATIENCE_MILLISECONDS);
    });
    try {
      this.#store ??= createStore(this.#name, "kept");
      return await Promise.race([action(this.#store), givingUp]);
    } catch {
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }

  #openChannel(): BroadcastChannel | undefined {
    try {
      if (!this.#channel) {
        this.#channel = new BroadcastChannel(this.#name);
        this.#channel.onmessage = ({ data }) => {
          for (const watcher of this.#watchers) watcher(String(data));
        };
      }
    } catch {
      // Tabs then learn of each other's changes when they next write.
    }
    return this.#channel;
  }

  get(key: string): Promise<T | undefined> {
    return this.#use(async (store) => this.#read(await get(key, store)));
  }

  async list(): Promise<[key: string, value: T][]> {
    const stored = (await this.#use((store) => entries<string, unknown>(store))) ?? [];
    return stored.flatMap(([key, each]): [string, T][] => {
      const value = this.#read(each);
      return value === undefined ? [] : [[key, value]];
    });
  }

  /** Reads and writes in one transaction, so that two tabs cannot undo each other. Undefined if nothing was kept. */
  update(key: string, change: (kept: T | undefined) => T): Promise<T | undefined> {
    return this.#use(async (store) => {
      let written: T | undefined;
      const rewrite = (stored: unknown): T => {
        written = change(this.#read(stored));
        return written;
      };
      await update(key, rewrite, store);
      this.#openChannel()?.postMessage(key);
      return written;
    });
  }

  async delete(key: string): Promise<void> {
    await this.#use((store) => del(key, store));
    this.#openChannel()?.postMessage(key);
  }

  /** Tells which key another tab has changed. Returns a function that stops it. */
  watch(onChange: (key: string) => void): () => void {
    this.#openChannel();
    this.#watchers.add(onChange);
    return () => this.#watchers.delete(onChange);
  }
}
