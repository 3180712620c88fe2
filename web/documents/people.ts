// Who is in the class, and who handed in a file, as platforms and teachers say it.
import Papa from "papaparse";

export interface Person {
  /** `moodle:3`, `canvas:1042` or `listed:…`. */
  key: string;
  name: string;
  /** What they may have typed: an e-mail, a login, a number. */
  identifiers: string[];
  /** By the platform's clock. */
  handedInAt?: number;
}

export type Uploader = Pick<Person, "key" | "name">;

const MOODLE_PATH = /(?:^|\/)([^/]*?)_(\d+)_assignsubmission_/;
const CANVAS_PATH = /^([^/_]+)_(?:late_)?(\d+)_(?:\d+_|text\b)/i;

/** The platform writes the start of a path and the student the rest, so the first match counts. */
export function uploaderOf(path: string, archive = ""): Uploader | undefined {
  const moodle = MOODLE_PATH.exec(path);
  if (moodle) return { key: `moodle:${moodle[2]}`, name: moodle[1] ?? "" };
  // Many a file is named like one of Canvas's; only its zip is named so too.
  const canvas = /(?:^|[/\\])submissions[^/\\]*\.zip$/i.test(archive) ? CANVAS_PATH.exec(path) : null;
  return canvas ? { key: `canvas:${canvas[2]}`, name: canvas[1] ?? "" } : undefined;
}

export const platformOf = ({ key }: Uploader): string => key.slice(0, key.indexOf(":"));

export const identifierKey = (text = ""): string => text.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();

/** The same for "Núñez-D’Arç, Zoé" and "zoe nunez darc": platforms reorder names and clean them for paths. */
export function nameKey(name: string): string {
  const words = name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "")
    .match(/[\p{L}\p{N}]+/gu);
  return (words ?? []).sort().join(" ");
}

const HEADING =
  /^(?:(?:full |first |last |sur|user)?name|(?:pré)?nom\b|e-?mail|courriel|adresse|identifi|student$|étudiant$|num[ée]ro|id\b)[^\d@]*$/i;

/** One student to a line: names and identifiers, parted by tabs, semicolons or commas, or `Name <e-mail>`. */
export function readClassList(text: string): Person[] {
  const delimiter = ["\t", ";"].find((sign) => text.includes(sign)) ?? ",";
  const rows = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter, skipEmptyLines: "greedy" }).data;
  const hasHeading = rows[0]?.some((cell) => HEADING.test(cell.trim())) && !/[\d@]/.test(rows[0].join());
  const people = rows.slice(hasHeading ? 1 : 0).map((row): Person => {
    const cells = row.map((cell) => cell.trim()).filter(Boolean);
    const words = cells.flatMap((cell) => cell.split(/[\s<>]+/)).filter(Boolean);
    const codes = words.filter((word) => /[\d@]/.test(word));
    const name = words.filter((word) => !codes.includes(word)).join(" ") || words.join(" ");
    return { key: `listed:${identifierKey(words.join(" "))}`, name, identifiers: [...new Set([...codes, ...cells])] };
  });
  return [...new Map(people.map((person) => [person.key, person])).values()];
}
