// Runs before the rest, in browsers that cannot run the rest.
import { languageOf, type start } from "../locales/start.js";

export function isTooOld(): boolean {
  const hasExceptions = typeof WebAssembly === "object" && "Tag" in WebAssembly;
  return !(
    hasExceptions &&
    "adoptedStyleSheets" in document &&
    "toSorted" in [] &&
    CSS.supports("container-type: size")
  );
}

export function whenParsed(task: () => void): void {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", task);
  else task();
}

/** Puts a message at the top of an element that will not come alive. */
export function announce(host: Element, phrase: (typeof start)[keyof typeof start]): HTMLElement {
  const notice = document.createElement("p");
  notice.textContent = phrase[languageOf(host.getAttribute("language")) === "fr" ? 1 : 0];
  notice.setAttribute("role", "alert");
  notice.style.cssText = "margin:0;padding:1em;font:16px/1.4 sans-serif;color:#1d2129;background:#fff0d9";
  host.insertBefore(notice, host.firstChild);
  return notice;
}

/** A content policy can forbid it. */
export function mayCompile(): boolean {
  try {
    return Boolean(new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0)));
  } catch {
    return false;
  }
}

export function announceEverywhere(phrase: (typeof start)[keyof typeof start]): void {
  whenParsed(() => {
    for (const host of Array.from(document.querySelectorAll("codetree-page, codetree-playground, codetree-homework")))
      announce(host, phrase);
  });
}
