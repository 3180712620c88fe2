// The names of the placeholders in a teacher's wording. Either language's works in any text.
import type { Language } from "../types/common.js";

/** By the parameter's name, which is the English one. Those that are the same in both are left out. */
const FRENCH: ReadonlyMap<string, string> = new Map(
  Object.entries({
    text: "texte",
    codewords: "mots_de_code",
    symbols: "symboles",
    symbol: "symbole",
    radix: "base_du_code",
    blockLength: "longueur_des_blocs",
    length: "longueur",
    lengths: "longueurs",
    digits: "chiffres",
    tokens: "code",
    words: "lexèmes",
    matrix: "matrice",
    method: "méthode",
    measure: "mesure",
    formula: "formule",
    accept: "accepte",
    bitsPerSymbol: "bits_par_symbole",
    bitsPerToken: "bits_par_élément",
    bytes: "octets",
    claims: "propriétés",
    coder: "codeur",
    count: "nombre",
    firstIndex: "premier_indice",
    indexWidth: "largeur_des_indices",
    lookahead: "tampon",
    maxDigits: "chiffres_au_plus",
    per: "par",
    rate: "débit",
    reserved: "réservés",
    topic: "sujet",
    window: "fenêtre",
  }),
);

export const placeholderName = (language: Language, parameter: string): string =>
  (language === "fr" && FRENCH.get(parameter)) || parameter;

/** A lone letter keeps its case: in a formula, `{{P}}` may be TeX's own braces, and P is not p. */
const folded = (name: string): string =>
  name.length === 1
    ? name
    : name
        .normalize("NFD")
        .replace(/[\p{M}_ -]/gu, "")
        .toLowerCase();

/** The one of `parameters` that a typed name stands for, whatever its accents, case and spaces. */
export function parameterNamed(typed: string, parameters: Iterable<string>): string | undefined {
  const wanted = folded(typed);
  return [...parameters].find((name) => folded(name) === wanted || folded(placeholderName("fr", name)) === wanted);
}
