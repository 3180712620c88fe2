import type { Phrases } from "../../types/phrase.js";

export const argumentMessages: Phrases = {
  "invalid-argument": ["“{name}” must be {expected:message}.", "« {name} » doit être {expected:message}."],
  "expected-string": ["a string", "une chaîne de caractères"],
  "expected-list": ["a list", "une liste"],
  "expected-object": ["an object", "un objet"],
  "expected-boolean": ["true or false", "true ou false"],
  "expected-bytes": ["a Uint8Array or an ArrayBuffer", "un Uint8Array ou un ArrayBuffer"],
  "expected-amount": ["a number, at least 0", "un nombre positif ou nul"],
  "expected-probability": ["a number from 0 to 1", "un nombre entre 0 et 1"],
  "expected-groups": ["a list with one label for each symbol", "une liste d’une étiquette par symbole"],
  "expected-roots": ["lists of trees that are not merged yet", "des listes d’arbres pas encore fusionnés"],
  "expected-base": ["a number above 1, or “e”", "un nombre supérieur à 1, ou « e »"],
  "expected-letters": ["single characters", "des caractères isolés"],
  "expected-text": ["a string or a list of symbols", "une chaîne ou une liste de symboles"],
  "expected-source": [
    "an object of weights, a list of [symbol, weight] pairs or a list of weights",
    "un objet de poids, une liste de couples [symbole, poids] ou une liste de poids",
  ],
  "expected-code": [
    "what buildCode, analyzeCode or tunstall returned",
    "un résultat de buildCode, analyzeCode ou tunstall",
  ],
  "missing-option": ["“{name}” is missing.", "Il manque « {name} »."],
  "option-needs-format": [
    "“{name}” goes only with --format {format}.",
    "« {name} » ne s’emploie qu’avec --format {format}.",
  ],
  "no-platform-identity": [
    "The platform does not say whose work this is: its data has no “{name}”.",
    "La plateforme ne dit pas de qui est ce travail : ses données n’ont pas de « {name} ».",
  ],
  "unchecked-identity": [
    "The identifier in the file is trusted. Give --metadata to take it from the platform.",
    "L’identifiant du fichier est cru sur parole. Donnez --metadata pour le tenir de la plateforme.",
  ],
  "out-of-range": [
    "“{name}” must be a whole number from {minimum} to {maximum}.",
    "« {name} » doit être un entier de {minimum} à {maximum}.",
  ],
  "below-minimum": [
    "“{name}” must be a whole number, at least {minimum}.",
    "« {name} » doit être un entier au moins égal à {minimum}.",
  ],
  "unknown-choice": [
    "“{value}” is not a choice for “{name}”. The choices are: {choices}.",
    "« {value} » n’est pas une valeur de « {name} ». Valeurs possibles : {choices}.",
  ],
  "unknown-operation": ["There is no function “{name}”.", "La fonction « {name} » n’existe pas."],
  "invalid-json": [
    "This is not valid JSON: it breaks at row {row}, position {position}.",
    "Ce JSON n’est pas valide : erreur à la ligne {row}, position {position}.",
  ],
  "broken-character": [
    "The text holds half of a character (a lone surrogate). It was probably cut in the middle of an emoji.",
    "Le texte contient une moitié de caractère (demi-codet isolé). Il a sans doute été coupé au milieu d’un émoji.",
  ],
  "unreadable-file": ["“{name}” cannot be read. Is it a folder?", "Impossible de lire « {name} ». Est-ce un dossier ?"],
  "unreachable-file": ["“{name}” could not be loaded.", "Impossible de charger « {name} »."],
  "file-failed": ["{name}: {cause}.", "{name} : {cause}."],
  "file-exists": [
    "“{name}” already exists. Add --force to replace it.",
    "« {name} » existe déjà. Ajoutez --force pour le remplacer.",
  ],
  "not-compressed": ["This is not a file compressed by Codetree.", "Ce n’est pas un fichier compressé par Codetree."],
  "damaged-file": [
    "The compressed file is cut or altered, so it was not decoded.",
    "Le fichier compressé est tronqué ou modifié : il n’a pas été décodé.",
  ],
  crashed: ["The computation stopped unexpectedly: {cause}", "Le calcul s’est arrêté de façon imprévue : {cause}"],
  "broken-link": [
    "This link is incomplete or damaged. Ask for it again, or copy all of it.",
    "Ce lien est incomplet ou abîmé. Redemandez-le, ou copiez-le en entier.",
  ],
  "newer-format": [
    "This was made with a newer Codetree (format {version}). Open it with an up-to-date one.",
    "Ceci vient d’un Codetree plus récent (format {version}). Ouvrez-le avec une version à jour.",
  ],
  "unknown-variable": [
    "“{letter}” is not known here. The variables are: {choices}.",
    "« {letter} » n’est pas connu ici. Les variables sont : {choices}.",
  ],
  "unreadable-formula": [
    "“{value}” is not a whole formula. Check its brackets and its signs.",
    "« {value} » n’est pas une formule complète. Vérifiez ses parenthèses et ses signes.",
  ],
};
