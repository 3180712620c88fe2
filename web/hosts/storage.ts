// Local storage, which sandboxes, private windows and cookie settings may all refuse.

export function readStored(key: string): string | undefined {
  try {
    return localStorage.getItem(`codetree:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if it could not be kept. */
export function store(key: string, value: string): boolean {
  try {
    localStorage.setItem(`codetree:${key}`, value);
    return true;
  } catch {
    return false;
  }
}

export function readStoredJson(key: string): unknown {
  try {
    return JSON.parse(readStored(key) ?? "");
  } catch {
    return undefined;
  }
}

export function forget(key: string): void {
  try {
    localStorage.removeItem(`codetree:${key}`);
  } catch {
    // Then nothing was stored.
  }
}

/** What follows `prefix` in each key that starts with it. */
export function storedKeys(prefix: string): string[] {
  const start = `codetree:${prefix}`;
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : []));
  } catch {
    return [];
  }
}
