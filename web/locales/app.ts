import type { Phrases } from "../types/phrase.js";

export const app = {
  labs: ["Labs", "Ateliers"],
  fractions: ["Show exact fractions", "Afficher les fractions exactes"],
  darkTheme: ["Switch to the dark theme", "Passer au thème sombre"],
  lightTheme: ["Switch to the light theme", "Passer au thème clair"],
  tooLargeForLink: [
    "This input is too large to keep in the page’s address: reloading will lose it.",
    "Ces données sont trop grandes pour l’adresse de la page : elles seront perdues au rechargement.",
  ],
  loadFailed: [
    "Codetree could not start. It needs a browser from 2023 or later, and a page that allows WebAssembly (script-src 'wasm-unsafe-eval').",
    "Codetree n’a pas pu démarrer. Il lui faut un navigateur de 2023 ou plus récent, et une page qui autorise WebAssembly (script-src 'wasm-unsafe-eval').",
  ],
} as const satisfies Phrases;
