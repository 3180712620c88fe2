// What is said before, or instead of, anything else.
import type { Language } from "../types/common.js";
import type { Phrases } from "../types/phrase.js";

export const start = {
  oldBrowser: [
    "This browser is too old for Codetree, which needs Safari or iOS 16.4, Chrome or Edge 110, or Firefox 115, with WebAssembly turned on.",
    "Ce navigateur est trop ancien pour Codetree, qui demande Safari ou iOS 16.4, Chrome ou Edge 110, ou Firefox 115, avec WebAssembly activé.",
  ],
  loadFailed: [
    "Codetree could not start. The page must allow WebAssembly (script-src 'wasm-unsafe-eval').",
    "Codetree n’a pas pu démarrer. La page doit autoriser WebAssembly (script-src 'wasm-unsafe-eval').",
  ],
  pieceFailed: [
    "Part of Codetree could not be loaded. Check the connection.",
    "Une partie de Codetree n’a pas pu être chargée. Vérifiez la connexion.",
  ],
  retry: ["Try again", "Réessayer"],
  loading: ["Loading…", "Chargement…"],
} as const satisfies Phrases;

export function languageOf(chosen: string | null | undefined): Language {
  const tag = chosen || navigator.languages.find((each) => /^(en|fr)\b/i.test(each));
  return tag?.toLowerCase().startsWith("fr") ? "fr" : "en";
}
