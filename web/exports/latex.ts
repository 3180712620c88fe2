import { codePoint } from "../locales/signs.js";

/** No two signs share a spelling, so that a table can be read back. */
const SPELLINGS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "'": "\\textquotesingle{}",
  "[": "{[}",
  "]": "{]}",
  "-": "{-}",
  "*": "{*}",
  "␣": "\\textvisiblespace{}",
  "\u202f": "\\,",
  "\u00a0": "~",
  "«": "$\\ll$",
  "»": "$\\gg$",
  "↵": "$\\hookleftarrow$",
  "⇥": "$\\mathord{\\to}$",
  "→": "$\\to$",
  "…": "\\dots{}",
  "−": "$-$",
  "×": "$\\times$",
  "≈": "$\\approx$",
  "∞": "$\\infty$",
  "∅": "$\\emptyset$",
  "✓": "$\\mathord{\\surd}$",
  "✗": "$\\mathord{\\times}$",
  "\u00b5": "$\\mathord{\\mu}$",
  "\u03bf": "$\\mathord{o}$",
  ℓ: "$\\ell$",
};

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega".split(
    " ",
  );

/** Each sign, then its command in a formula. */
const SIGNS = new Map(
  `⌈lceil ⌉rceil ⌊lfloor ⌋rfloor ⟨langle ⟩rangle ‖Vert ∑sum ∏prod √surd ≤leq ≥geq ≠neq ≡equiv ∼sim ±pm ÷div ⋅cdot ∗ast
  ∈in ∉notin ⊂subset ⊆subseteq ∪cup ∩cap ∀forall ∃exists ¬neg ∧wedge ∨vee ⊕oplus ←gets ↔leftrightarrow ↦mapsto
  ⇒Rightarrow ⇔Leftrightarrow ↑uparrow ↓downarrow •bullet ϵepsilon ϕphi ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma
  ΦPhi ΨPsi ΩOmega ♠spadesuit ♣clubsuit ♥heartsuit ♦diamondsuit`
    .split(/\s+/)
    .map((entry) => [entry.charAt(0), entry.slice(1)]),
);
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/** What pdfLaTeX sets with its default fonts. */
const SAFE = /[ -~À-ÏÑ-ÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿŒœ·°’‘“”–—]/;

/** Undefined for a character that pdfLaTeX has no glyph for. */
export function spellingOf(sign: string): string | undefined {
  if (SUPERSCRIPTS.includes(sign.charAt(0)))
    return `$^{${[...sign].map((each) => "0123456789-"[SUPERSCRIPTS.indexOf(each)]).join("")}}$`;
  if (/[₀-₉]/.test(sign)) return `$_{${sign.normalize("NFKC")}}$`;
  if (SPELLINGS[sign]) return SPELLINGS[sign];
  if (SIGNS.has(sign)) return `$\\${SIGNS.get(sign)}$`;
  if ("#$%&_{}".includes(sign)) return `\\${sign}`;
  // French babel makes these active, which breaks inside TikZ.
  if (":;!?".includes(sign)) return `\\string${sign}`;
  const greek = GREEK[(sign.codePointAt(0) ?? 0) - 0x3b1];
  if (greek) return `$\\${greek}$`;
  return SAFE.test(sign) ? sign : undefined;
}

/** Writes each sign, or run of raised or lowered digits, as `spell` has it; or else by its code point. */
export function spellOut(text: string, spell: typeof spellingOf, unknown: (codePoint: string) => string): string {
  return text.replace(/[⁰¹²³⁴-⁹⁻]+|[₀-₉]+|[^A-Za-z0-9 .,]/gu, (sign) => spell(sign) ?? unknown(codePoint(sign)));
}

/** The fonts would join these pairs into a quotation mark or a Spanish sign. */
const LIGATURE = /(?<=’)(?=’)|(?<=,)(?=,)|(?<=[‘!?])(?=‘)/;

/** Text that LaTeX prints as it is, with its default fonts and no package. */
export function escapeLatex(text: string): string {
  return text
    .split(LIGATURE)
    .map((piece) => spellOut(piece, spellingOf, (name) => `\\texttt{${name}}`))
    .join("{}");
}
