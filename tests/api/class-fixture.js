// A class of invented test accounts, and the files that Moodle would write for it.
import { strToU8, zipSync } from "fflate";

/** The entropies are 1 and 2 bits, whoever answers. */
export const assignment = {
  codetree: 2,
  id: "desk",
  title: "Desk",
  questions: [
    { id: "q1", task: "entropy", source: [1, 1], points: 15 },
    { id: "q2", task: "entropy", source: [1, 1, 1, 1], points: 5 },
  ],
};

export const handIn = (student, q1, q2, savedAt = "2026-03-01T10:00:00Z") =>
  JSON.stringify({
    codetree: 1,
    assignment: "desk",
    student,
    savedAt,
    answers: { q1: { value: q1 }, q2: { value: q2 } },
  });

export const zip = (files, options) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === "string" ? strToU8(content) : content]),
    ),
    options,
  );

export const folder = (name, number) => `${name}_${number}_assignsubmission_file`;

/** The second typed the first one's identifier, later, and earns 5; the third handed in a scan; the fourth, nothing. */
export const moodleZip = zip({
  [`${folder("Élève Un", 7)}/a.json`]: handIn("one@example.org", "1", "2"),
  [`${folder("Student Two", 3)}/b.json`]: handIn("one@example.org", "9", "2", "2026-03-02T10:00:00Z"),
  [`${folder("Student Three", 4)}/scan.pdf`]: "%PDF-1.4",
});

const PEOPLE = [
  [7, "Élève Un", "one@example.org"],
  [3, "Student Two", "two@example.org"],
  [4, "Student Three", "three@example.org"],
  [9, "Student Four", "four@example.org"],
];

export const LANGUAGES = {
  en: {
    header:
      'Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (submission)","Online text","Last modified (grade)","Feedback comments"',
    cells: ["Participant ", "Submitted", "100.00", "Yes"],
    dates: ["Sunday, 1 March 2026, 11:59 AM", "Sunday, 1 March 2026, 12:01 PM"],
  },
  fr: {
    header:
      'Identifiant,"Nom complet","Adresse de courriel",Statut,Note,"Note maximale","La note peut être modifiée","Dernière modification (travail remis)","Texte en ligne","Dernière modification (note)","Feedback par commentaires"',
    cells: ["Participant", "Remis", "100,00", "Oui"],
    dates: ["dimanche 1 mars 2026, 11:59", "dimanche 1 mars 2026, 12:01"],
  },
  ja: {
    header: "ID,氏名,メール,状態,評点,最大評点,変更可,最終更新 (提出),テキスト,最終更新 (評定),コメント",
    cells: ["参加者", "提出済み", "100.00", "Yes"],
    dates: ["2026年 03月 1日(日曜日) 11:59", "2026年 03月 1日(日曜日) 12:01"],
  },
};

export function worksheet(language, { people = PEOPLE, onlineText = {} } = {}) {
  const { header, cells, dates } = LANGUAGES[language];
  const [prefix, status, maximum, yes] = cells;
  const rows = people.map(([number, name, address], index) =>
    [prefix + number, name, address, status, "", maximum, yes, dates[index] ?? "-", onlineText[number] ?? "", "-", ""]
      .map((cell) => `"${cell.replaceAll('"', '""')}"`)
      .join(),
  );
  return `\ufeff${[header, ...rows].join("\n")}\n`;
}
