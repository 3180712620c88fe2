// The frame of a LaTeX file of sheets. It needs only LaTeX's base packages, Latin Modern and TikZ.

const PREAMBLE = String.raw`% Compile with pdflatex or lualatex.
\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb,array,tikz}
\usepackage[margin=20mm,top=25mm,headheight=16pt,headsep=6mm]{geometry}
\setcounter{MaxMatrixCols}{40}
\makeatletter
% The title and the student, at the head of each page.
\newcommand\sheet[2]{\clearpage\setcounter{page}{1}%
  \def\@oddhead{\vbox{\hbox to\textwidth{\fit[.55\textwidth]{#1}\hfil\fit[.4\textwidth]{\strut\bfseries#2}}\hrule}}}
% Shrinks what is wider than the line.
\newcommand\fit[2][\linewidth]{\leavevmode{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\box0}\else\box0\fi}}
% Stays on one page, if a page can hold it.
\newenvironment{together}{\par\bigskip\setbox2\vbox\bgroup}
  {\par\egroup\ifdim\ht2>.85\textheight\unvbox2\else\box2\fi\par}
\newenvironment{indented}[2]{\par\advance\leftskip#1\advance\linewidth-#1\leavevmode\llap{#2\enspace}}{\par}
\makeatother
\newcommand\displayed[1]{\ifinner$#1$\else\newline\hspace*{\fill}\fit{$\displaystyle#1$}\hspace*{\fill}\linebreak\ignorespaces\fi}
\newcommand\codepoint[1]{\texttt{\footnotesize#1}\allowbreak}
% One column of a table that wraps like words.
\newcommand\column[2][c]{\fit{\begin{tabular}[t]{|#1|}\hline#2\tabularnewline\hline\end{tabular}}\kern-.4pt\penalty0\relax}
\newcommand\blank{\hspace*{10mm}}
\newcommand\room[2]{\begin{tikzpicture}
  \draw[gray,rounded corners=2pt] (0,0) node[below right,black!70]{\footnotesize#2} rectangle (\linewidth-1pt,-#1);
  \end{tikzpicture}\par}
\newcommand\answerline[1]{\rule{0pt}{6mm}{\small#1}\dotfill\kern0pt\par}
\newcommand\tickbox{$\square$}
\raggedright\raggedbottom\frenchspacing
\setlength\parskip{4pt}
\setlength\lineskip{4pt}
\setlength\extrarowheight{2pt}
`;

export function latexDocument(body: string): string {
  return `${PREAMBLE}\\begin{document}\n${body}\\end{document}\n`;
}
