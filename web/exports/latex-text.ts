// Text for a whole document, whose fonts are Latin Modern in T1, under pdfLaTeX or LuaLaTeX.
import { spellingOf, spellOut } from "./latex.js";

/** Outside ASCII and Latin-1's letters, LuaLaTeX would take a character's code for its place in the font. */
const SPELLINGS: Record<string, string> = {
  "'": "\\textquotesingle{}",
  "`": "\\textasciigrave{}",
  '"': "\\textquotedbl{}",
  "’": "'",
  "‘": "`",
  "“": "\\textquotedblleft{}",
  "”": "\\textquotedblright{}",
  "«": "\\guillemotleft{}",
  "»": "\\guillemotright{}",
  "–": "\\textendash{}",
  "—": "\\textemdash{}",
  "·": "$\\cdot$",
  "°": "\\textdegree{}",
  "€": "\\texteuro{}",
  "£": "\\pounds{}",
  "§": "\\S{}",
  "¿": "\\textquestiondown{}",
  "¡": "\\textexclamdown{}",
  "′": "$'$",
  "½": "$\\frac12$",
  "␣": "\\textvisiblespace\\allowbreak{}",
  "\u2060": "\\nobreak{}",
  "\n": " ",
  "\t": " ",
  "\u2009": "\\,",
  º: "\\textordmasculine{}",
  ß: "\\ss{}",
  œ: "\\oe{}",
  Œ: "\\OE{}",
  ł: "\\l{}",
  Ł: "\\L{}",
  ı: "\\i{}",
};

/** By combining mark. */
const ACCENTS = new Map(
  [..."\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328"].map((mark, place) => [
    mark,
    "`'^~=u.\"rHvck"[place],
  ]),
);

function spelling(sign: string): string | undefined {
  if (SPELLINGS[sign]) return SPELLINGS[sign];
  if (/^[-:;!?À-ÖØ-Þà-öø-þ]$/.test(sign)) return sign;
  const [, letter, mark = ""] = /^([A-Za-z])(.)$/.exec(sign.normalize("NFD")) ?? [];
  if (ACCENTS.has(mark)) return `\\${ACCENTS.get(mark)}{${letter}}`;
  // Raised and lowered letters, as in 2ⁿ and pᵢ.
  const plain = sign.normalize("NFKC");
  if (/^[\p{Lm}⁺₊]$/u.test(sign) && /^[A-Za-z+]$/.test(plain))
    return `$${/[ᵢ-ᵥ₊-ₜⱼ]/.test(sign) ? "_" : "^"}{${plain}}$`;
  return spellingOf(sign);
}

/** The text as wide as it will be printed: with the code point of each character that the fonts lack. */
export function printable(text: string): string {
  return spellOut(text.normalize("NFC"), (sign) => (spelling(sign) === undefined ? undefined : sign), String);
}

/** The fonts would join these pairs into a dash, a quotation mark or a Spanish sign. */
const LIGATURE = /(?<=[-–])(?=-)|(?<=[,’<>])(?=[,’<>])|(?<=[‘!?])(?=‘)/;

function spelled(text: string): string {
  return text
    .split(LIGATURE)
    .map((piece) => spellOut(piece, spelling, (name) => `\\codepoint{${name}}`))
    .join("\\kern0pt ");
}

/** Text that is printed as it is. A run too long to be a word, such as a string of bits, may break anywhere. */
export function latexText(text: string): string {
  return text
    .normalize("NFC")
    .split(/([^ \n\t]{24,})/u)
    .map((run, place) =>
      place % 2 === 0
        ? spelled(run)
        : run
            .match(/.{1,8}/gsu)
            ?.map(spelled)
            .join("\\allowbreak\n"),
    )
    .join("");
}
