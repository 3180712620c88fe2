// The text of codetree.js, for exports that carry it. A page on disk cannot fetch it, so it is read from the
// function that wraps it.

/** A script element with this is handed the function, which then does not run. */
export interface ScriptReader {
  takeScript(wrapper: unknown): void;
}

function loadWrapper(): Promise<unknown> {
  return new Promise((takeScript, onerror) => {
    const script = Object.assign(document.createElement("script"), { src: "codetree.js", takeScript, onerror });
    // A server may send a page of its own in place of a missing file.
    script.onload = onerror;
    document.head.append(script);
  });
}

/** Rejects if the site is in pieces, and the whole script cannot be loaded. */
export async function ownScript(): Promise<string> {
  return `(${typeof codetreeScript === "function" ? codetreeScript : await loadWrapper()})();\n`;
}
