const SPELLINGS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\texttt{\\char18}",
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
  "⇥": "$\\to$",
  "→": "$\\to$",
  "…": "\\dots{}",
  "−": "$-$",
  "×": "$\\times$",
  "≈": "$\\approx$",
  "∞": "$\\infty$",
  "∅": "$\\emptyset$",
  "✓": "$\\surd$",
  "✗": "$\\times$",
  ℓ: "$\\ell$",
};

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega".split(
    " ",
  );
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

/** What pdfLaTeX sets with its default fonts. */
const SAFE = /[ -~À-ÏÑ-ÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿŒœ·°’‘“”–—]/;

/** Text that LaTeX prints as it is. A character that pdfLaTeX has no glyph for is given by its code point. */
export function escapeLatex(text: string): string {
  return text.replace(/[⁰¹²³⁴-⁹⁻]+|[₀-₉]+|[^A-Za-z0-9 .,]/gu, (sign) => {
    const code = sign.codePointAt(0) ?? 0;
    if (SUPERSCRIPTS.includes(sign.charAt(0)))
      return `$^{${[...sign].map((each) => "0123456789-"[SUPERSCRIPTS.indexOf(each)]).join("")}}$`;
    if (/[₀-₉]/.test(sign)) return `$_{${sign.normalize("NFKC")}}$`;
    if (SPELLINGS[sign]) return SPELLINGS[sign];
    if ("#$%&_{}".includes(sign)) return `\\${sign}`;
    // French babel makes these active, which breaks inside TikZ.
    if (":;!?".includes(sign)) return `\\string${sign}`;
    const greek = GREEK[code - 0x3b1];
    if (greek) return greek === "-" ? "$o$" : `$\\${greek}$`;
    return SAFE.test(sign) ? sign : `\\texttt{U+${code.toString(16).toUpperCase().padStart(4, "0")}}`;
  });
}
