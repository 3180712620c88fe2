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
