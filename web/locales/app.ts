import type { Phrases } from "../types/phrase.js";

export const app = {
  labs: ["Labs", "Ateliers"],
  coders: ["All coders", "Tous les codeurs"],
  fractions: ["Show exact fractions", "Afficher les fractions exactes"],
  darkTheme: ["Switch to the dark theme", "Passer au thème sombre"],
  lightTheme: ["Switch to the light theme", "Passer au thème clair"],
  tooLargeForLink: [
    "This input is too large to keep in the page’s address: reloading will lose it.",
    "Ces données sont trop grandes pour l’adresse de la page : elles seront perdues au rechargement.",
  ],
} as const satisfies Phrases;

/** The keys are public: they are the `lab` attribute, and they are stored in links. */
export const labTitles: Phrases = {
  build: ["Build", "Construire"],
  inspect: ["Inspect", "Examiner"],
  sequences: ["Sequences", "Séquences"],
  measure: ["Measure", "Mesurer"],
  compress: ["Compress", "Compresser"],
  homework: ["Homework", "Devoirs"],
};

export const undo = {
  undo: ["Undo", "Annuler"],
  redo: ["Redo", "Rétablir"],
  undone: ["Undone.", "Modification annulée."],
} as const satisfies Phrases;

export const losses = {
  removed: ["Row removed.", "Ligne supprimée."],
  cleared: ["Cleared.", "Données effacées."],
  example: ["Example loaded.", "Exemple chargé."],
  pasted: ["Pasted.", "Données collées."],
  opened: ["File opened.", "Fichier ouvert."],
  carried: ["Data brought in.", "Données reprises."],
  replaced: ["Replaced.", "Données remplacées."],
  dragged: ["Weights changed.", "Poids modifiés."],
} as const satisfies Phrases;
