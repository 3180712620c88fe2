import type { Phrases } from "../types/phrase.js";

export const share = {
  title: ["Share", "Partager"],
  form: ["Share as", "Partager sous forme de"],
  link: ["Link", "Lien"],
  frame: ["Frame", "Iframe"],
  script: ["Script", "Script"],
  file: ["HTML file", "Fichier HTML"],
  linkHint: [
    "The link holds everything: nothing is stored on a server.",
    "Le lien contient tout : rien n’est stocké sur un serveur.",
  ],
  assignmentLinkHint: [
    "The link holds the assignment, and none of your answers. To hand those in, use the buttons at the end of the sheet.",
    "Le lien contient le devoir, mais aucune de vos réponses. Pour les rendre, utilisez les boutons en fin de sujet.",
  ],
  frameHint: [
    "Paste it into the HTML of a course page. Most platforms allow frames.",
    "À coller dans le HTML d’une page de cours. La plupart des plateformes acceptent les iframes.",
  ],
  scriptHint: [
    "For a site that allows scripts. Paste it in the editor’s source view: in Moodle, View → Source code. A page can hold several.",
    "Pour un site qui accepte les scripts. À coller dans le code source de l’éditeur : dans Moodle, Afficher → Code source. Une page peut en contenir plusieurs.",
  ],
  fileHint: [
    "One file that works anywhere, even offline.",
    "Un fichier unique qui fonctionne partout, même hors ligne.",
  ],
  show: ["Panels", "Panneaux"],
  everything: ["Everything", "Tout"],
  pictureAlone: ["The tree or picture alone", "L’arbre ou la figure seuls"],
  readOnly: ["Read-only", "Lecture seule"],
  preview: ["Preview", "Aperçu"],
  site: ["Address of the site", "Adresse du site"],
  localSite: [
    "This copy of Codetree is on your own computer, where others cannot reach it. Give the address of a published copy, or share the HTML file.",
    "Cette copie de Codetree est sur votre ordinateur, où personne d’autre ne peut l’atteindre. Donnez l’adresse d’une copie publiée, ou partagez le fichier HTML.",
  ],
  tooLarge: [
    "This is too large for a link. Share the HTML file.",
    "C’est trop grand pour un lien. Partagez le fichier HTML.",
  ],
} as const satisfies Phrases;
