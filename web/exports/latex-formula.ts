// A teacher's TeX, on its way into a file that someone will compile.
import { readTex } from "../documents/tex.js";
import { latexText } from "./latex-text.js";

/**
 * The commands that go through. They only typeset, and LaTeX has them with amsmath and amssymb. A list of those to
 * refuse would not do: the page's reader knows commands that LaTeX lacks, and skips some arguments unread.
 */
export const COMMANDS: ReadonlySet<string> = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho varrho sigma tau
  upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell infty emptyset varnothing partial
  nabla prime forall exists neg lnot top bot perp square Box dagger sharp checkmark frac dfrac tfrac binom dbinom tbinom
  choose over sqrt sum prod int bigcup bigcap bigoplus limits nolimits substack log ln lg exp min max inf sup lim liminf
  limsup arg det dim deg gcd Pr sin cos tan bmod pmod mod operatorname left right middle big Big bigg Bigg bigl bigr Bigl
  Bigr biggl biggr lceil rceil lfloor rfloor langle rangle lbrace rbrace lbrack rbrack vert Vert lvert rvert lVert rVert
  mid nmid parallel backslash setminus le leq leqslant ge geq geqslant ne neq ll gg approx sim simeq cong equiv propto
  doteq triangleq prec preceq succ succeq lesssim gtrsim not in notin ni subset subseteq subsetneq supset supseteq cup cap
  land lor wedge vee oplus otimes times div cdot ast star circ bullet pm mp colon to gets mapsto longmapsto rightarrow
  leftarrow leftrightarrow longrightarrow longleftarrow Rightarrow Leftarrow Leftrightarrow Longrightarrow
  Longleftrightarrow xrightarrow uparrow downarrow implies iff dots ldots cdots vdots ddots hat widehat bar overline
  underline tilde widetilde vec dot ddot overbrace underbrace overset underset stackrel boxed mathrm mathbf mathit mathsf
  mathtt mathcal mathbb mathfrak boldsymbol mathop mathbin mathrel rm bf it tt cal text textrm textbf textit textsf texttt
  textbackslash textasciicircum textasciitilde displaystyle textstyle scriptstyle quad qquad phantom hline begin end`.split(
    /\s+/,
  ),
);

/** Usual in formulas for the web, and unknown to LaTeX. */
const ALIASES = new Map(
  Object.entries({
    lt: "<",
    gt: ">",
    bm: "\\boldsymbol",
    coloneqq: ":=",
    mathscr: "\\mathcal",
    nonumber: "",
    notag: "",
  }),
);

const ENVIRONMENT =
  /\\(?:begin|end)\{(?:[pbBvV]?matrix|smallmatrix|cases|aligned|gathered)\}|\\begin\{array\}\{[lcr| ]+\}|\\end\{array\}/g;

/** Without its delimiters; or undefined, if it must be shown as it was typed. */
export function latexFormula(typed: string, display: boolean): string | undefined {
  if (!("tag" in readTex(typed, display))) return undefined;
  const tex = typed
    .replace(/\s+/g, " ")
    .replace(
      /\\(begin|end) ?\{(?:(align|split)|gather|equation)\*?\}/g,
      (_, end, aligns) => `\\${end}{${aligns ? "aligned" : "gathered"}}`,
    )
    .replace(/\\([A-Za-z]+|.)/g, (command, name) =>
      /^[NZQRC]$/.test(name) ? `{\\mathbb ${name}}` : ALIASES.has(name) ? `${ALIASES.get(name)} ` : command,
    );
  const rest = tex
    .replace(ENVIRONMENT, " ")
    .replace(/\\([A-Za-z]+|[\\,;:! {}|#$%&_])/g, (command, name) =>
      /^\W|^_/.test(name) || (COMMANDS.has(name) && name !== "begin" && name !== "end") ? " " : command,
    );
  // TeX reads ^^5c as a backslash, and % would hide the closing delimiter.
  if (/[\\%#]|\^\^/.test(rest)) return undefined;
  const spelled = tex.replace(/[^ -~]/gu, (sign) => {
    const text = latexText(sign);
    return /^\$.*\$$/.test(text) ? `\\ensuremath{${text.slice(1, -1)}}` : `{\\text{${text}}}`;
  });
  return spelled.includes("\\\\") ? `\\begin{gathered}{}${spelled}\\end{gathered}` : `${spelled} `;
}
