import type { Phrases } from "../types/phrase.js";
import { lzHelp } from "./sequences.js";

export const lzss = {
  tokens: ["Tokens", "Jetons"],
  token: ["Token", "Jeton"],
  flag: ["Flag", "Drapeau"],
  minMatch: ["Shortest match", "Longueur minimale"],
  longestMatch: ["Longest match", "Longueur maximale"],
  literalFlag: ["Flag of a literal", "Drapeau d’un littéral"],
  flagged: ["Write the flags in the tokens", "Écrire les drapeaux dans les jetons"],
  endMark: ["End with (0,0)", "Terminer par (0,0)"],
  sendLiteral: [
    "No match has {least} {least|symbol|symbols} or more: send the flag {flag}, then the symbol {symbol:symbol} itself.",
    "Aucune correspondance n’atteint {least} {least|symbole|symboles} : on émet le drapeau {flag}, puis le symbole {symbol:symbol} tel quel.",
  ],
  foundMatch: [
    "The longest match, {match:symbol}, starts {place}.",
    "La plus longue correspondance, {match:symbol}, commence {place}.",
  ],
  sendFlag: [
    "Send the flag {flag}, then its place and its length.",
    "On émet le drapeau {flag}, puis sa place et sa longueur.",
  ],
  readLiteral: [
    "The flag {flag} announces a literal: write {symbol:symbol}.",
    "Le drapeau {flag} annonce un littéral : on écrit {symbol:symbol}.",
  ],
  readFlag: ["The flag {flag} announces a match.", "Le drapeau {flag} annonce une correspondance."],
  readMatch: [
    "Copy {length} {length|symbol|symbols}, starting {place}: write {match:symbol}.",
    "On copie {length} {length|symbole|symboles} en commençant {place} : on écrit {match:symbol}.",
  ],
  end: ["The empty match (0,0) marks the end.", "La correspondance vide (0,0) marque la fin."],
  size: [
    "A literal is a flag and a symbol. A match is a flag, a place and a length.",
    "Un littéral comprend un drapeau et un symbole ; une correspondance, un drapeau, une place et une longueur.",
  ],
} as const satisfies Phrases;

export const lzssHelp = {
  ...lzHelp,
  tree: [
    "LZ77 pays for a whole triple even when nothing matches. LZSS sends one bit first, the flag, to say whether a lone symbol or a match follows. It uses a match only if it is long enough to be worth its bits.",
    "LZ77 paie un triplet entier même sans correspondance. LZSS émet d’abord un bit, le drapeau, qui annonce soit un symbole seul, soit une correspondance. Il n’emploie une correspondance que si elle est assez longue pour valoir ses bits.",
  ],
  table: [
    "The fields have fixed widths, so the decoder cuts the bits without separators. The widths limit how far back a match can start and how long it can be, unless you set a smaller window or length.",
    "Les champs ont des largeurs fixes : le décodeur découpe donc les bits sans séparateur. Ces largeurs bornent le recul et la longueur d’une correspondance, sauf si vous choisissez une fenêtre ou une longueur plus petite.",
  ],
} as const satisfies Phrases;
