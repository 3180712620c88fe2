// The frame of a LaTeX file of sheets. It needs only LaTeX's base packages, Latin Modern and TikZ.

const PREAMBLE = String.raw`% Compile with pdflatex or lualatex.
\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage{lmodern,amsmath,amssymb,array,tikz}
\usepackage[margin=18mm,top=22mm,headheight=16pt,headsep=4mm]{geometry}
\setcounter{MaxMatrixCols}{40}
\makeatletter
% The title and the student, at the head of each page.
\newcommand\sheet[2]{\clearpage\setcounter{page}{1}%
  \def\@oddhead{\vbox{\hbox to\textwidth{\fit[.55\textwidth]{#1}\hfil\fit[.4\textwidth]{\strut\bfseries#2}}\hrule}}}
% Shrinks what is wider than the line.
\newcommand\fit[2][\linewidth]{\leavevmode{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\box0}\else\box0\fi}}
% Stays on one page, unless that could leave a large gap.
\newenvironment{together}{\par\medskip\setbox2\vbox\bgroup}
  {\par\egroup\ifdim\ht2>.4\textheight\unvbox2\else\box2\fi\par}
\newenvironment{indented}[2]{\par\advance\leftskip#1\advance\linewidth-#1\leavevmode\llap{#2\enspace}}{\par}
\makeatother
\newcommand\displayed[1]{\ifinner$#1$\else\newline\hspace*{\fill}\fit{$\displaystyle#1$}\hspace*{\fill}\linebreak\ignorespaces\fi}
\newcommand\codepoint[1]{\texttt{\footnotesize#1}\allowbreak}
% A table whose columns wrap like words, with its headings again on each line.
\newsavebox\headingbox
\newcommand\cells[2]{\begin{tabular}[t]{|#1|}\hline#2\tabularnewline\hline\end{tabular}}
\newcommand\rowheadings[1]{\leavevmode\sbox\headingbox{\fit[.4\linewidth]{\cells{l}{#1}}\kern-.4pt}\copy\headingbox}
\newcommand\column[1]{\fit[\dimexpr\linewidth-\wd\headingbox\relax]{\cells{c}{#1}}\kern-.4pt\relax}
\newcommand\orwrap{\discretionary{}{\copy\headingbox}{}}
\newcommand\blank{\hspace*{6.5mm}}
\newenvironment{solution}{\par\nobreak\small}{\par}
\newcommand\beside[2]{\par\parbox[c]{.52\linewidth}{\raggedright#1}\hfill\parbox[c]{.47\linewidth}{\centering#2}\par}
\newcommand\room[2]{\begin{tikzpicture}
  \draw[gray,rounded corners=2pt] (0,0) node[below right,black!70]{\footnotesize#2} rectangle (\linewidth-1pt,-#1);
  \end{tikzpicture}\par}
\newcommand\answerline[1]{\rule{0pt}{5mm}{\small#1}\dotfill\kern0pt\par}
\newcommand\tickbox{$\square$}
\raggedright\raggedbottom\frenchspacing
\setlength\parskip{2pt}
\setlength\lineskip{4pt}
\setlength\extrarowheight{2pt}
`;

export function latexDocument(body: string): string {
  return `${PREAMBLE}\\begin{document}\n${body}\\end{document}\n`;
}
