import type { Phrases } from "../types/phrase.js";

export const lecture = {
  leave: ["Leave the lecture mode", "Quitter le mode projection"],

  qr: ["QR code", "Code QR"],
  qrLabel: ["QR code of the link", "Code QR du lien"],
  opensExample: [
    "The QR code opens this example, at this step. The address alone opens the site.",
    "Le code QR ouvre cet exemple, à cette étape. L’adresse seule ouvre le site.",
  ],
  opensPage: [
    "The QR code opens the page that holds this example, as it was published: without your changes, and not at this step.",
    "Le code QR ouvre la page qui contient cet exemple, telle qu’elle a été publiée : sans vos modifications, et pas à cette étape.",
  ],
  localOnly: ["This address works only on this computer.", "Cette adresse ne fonctionne que sur cet ordinateur."],
  dense: [
    "The link is long, so the code may be hard to scan from afar.",
    "Le lien est long : le code risque d’être difficile à lire de loin.",
  ],
  tooLong: [
    "The link is too long for a QR code, which holds {most} characters. Shorten the data, or use Share.",
    "Le lien est trop long pour un code QR, qui contient {most} caractères au plus. Raccourcissez les données, ou utilisez Partager.",
  ],
  onDisk: [
    "This page is a file on this computer, which a phone cannot open. For a QR code, open it from a website.",
    "Cette page est un fichier de cet ordinateur, qu’un téléphone ne peut pas ouvrir. Pour obtenir un code QR, ouvrez-la depuis un site web.",
  ],
  noAddress: [
    "This frame has no address of its own to put in a QR code.",
    "Cette page intégrée n’a pas d’adresse propre à mettre dans un code QR.",
  ],

  export: ["Slides", "Diapositives"],
  preparing: ["Laying out the slides…", "Mise en page des diapositives…"],
  pages: [
    "{count} slides: the start, each step and the result. Up to {most} steps can be exported.",
    "{count} diapositives : le départ, chaque étape et le résultat. On peut exporter jusqu’à {most} étapes.",
  ],
  tooManySteps: [
    "This example has {count} steps, and at most {most} can be exported. Shorten the data.",
    "Cet exemple compte {count} étapes, et on ne peut en exporter que {most}. Raccourcissez les données.",
  ],
  print: ["Print or save as PDF", "Imprimer ou enregistrer en PDF"],
  zip: ["SVG pictures (zip)", "Images SVG (zip)"],
  printRefused: [
    "If no print dialog opens, printing is not allowed here: open the page in a tab of its own.",
    "Si aucune fenêtre d’impression ne s’ouvre, l’impression est interdite ici : ouvrez la page dans son propre onglet.",
  ],
} as const satisfies Phrases;
