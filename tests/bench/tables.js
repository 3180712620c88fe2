import { race, report } from "./measure.js";

const NOTATIONS = {
  CSV: (rows) => `Zeichen;Anzahl\n${rows.map((row) => row.join(";")).join("\n")}`,
  prose: (rows) => rows.map(([symbol, count]) => `P(X=${symbol}) = ${count}`).join(", "),
  arrows: (rows) => rows.map((row) => row.join(" -> ")).join("\n"),
  Python: (rows) => `[${rows.map(([symbol, count]) => `('${symbol}', ${count})`).join(", ")}]`,
  LaTeX: (rows) =>
    `\\begin{tabular}{lr}\n${rows.map(([symbol, count]) => `${symbol} & $${count}$ \\\\\n`).join("")}\\end{tabular}`,
};

export default ({ ct }) => {
  for (const [name, write] of Object.entries(NOTATIONS)) {
    const [short, long] = [10_000, 100_000].map((length) =>
      write(Array.from({ length }, (_, row) => [`s${row}`, 1 + (row % 97)])),
    );
    const [base, larger] = race([() => ct.parseSource(short), () => ct.parseSource(long)], 3);
    report(`reading 10,000 rows of ${name}`, base, "ms");
    report("  ten times as many", larger / base, "times", { atMost: 12 });
  }
};
