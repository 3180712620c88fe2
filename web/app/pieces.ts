// The parts of the site that come after its first screen. In codetree.js there are none.

interface Piece {
  load(): Promise<void>;
  attempt?: Promise<void>;
  isLoaded: boolean;
  hasFailed: boolean;
  waiting: (() => void)[];
}

const PAUSE_MILLISECONDS = 2000;

const pieces = new Map<string, Piece>();
const listeners = new Set<() => void>();

export function definePiece(name: string, load: () => Promise<void>): void {
  pieces.set(name, { load, isLoaded: false, hasFailed: false, waiting: [] });
}

export const isMissing = (name: string): boolean => pieces.get(name)?.isLoaded === false;

/** One try at loading it, which rejects if it fails. */
export async function fetchPiece(name: string): Promise<void> {
  const piece = pieces.get(name);
  if (!piece) return;
  piece.hasFailed = false;
  piece.attempt ??= piece.load();
  try {
    await piece.attempt;
    piece.isLoaded = true;
    for (const resume of piece.waiting.splice(0)) resume();
  } catch (error) {
    [piece.attempt, piece.hasFailed] = [undefined, true];
    throw error;
  } finally {
    for (const listener of listeners) listener();
  }
}

/** Settles only once it has loaded, however many tries the reader has to ask for. */
export function needPiece(name: string): Promise<void> {
  return new Promise((resume) => {
    if (!isMissing(name)) return resume();
    pieces.get(name)?.waiting.push(resume);
    fetchPiece(name).catch(console.error);
  });
}

/** Those that something waits for. A failure to fetch ahead is nobody's concern. */
export const failedPieces = (): string[] =>
  [...pieces].filter(([, piece]) => piece.hasFailed && piece.waiting.length > 0).map(([name]) => name);

/** Returns what stops it. */
export function watchPieces(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export async function fetchAheadWhenIdle(): Promise<void> {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  for (const name of connection?.saveData ? [] : pieces.keys()) {
    await new Promise((idle) => (window.requestIdleCallback ?? ((task: () => void) => setTimeout(task, 200)))(idle));
    // One that has failed is the reader's to try again.
    if (![...pieces.values()].some((piece) => piece.hasFailed)) await fetchPiece(name).catch(() => {});
    // The reader's first keystrokes should not meet a run of scripts.
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS));
  }
}
