// Whose each file is. The platform's word comes first; a typed identifier counts only where there is no other.
import { identifierKey, nameKey, type Person, platformOf, type Uploader } from "./people.js";
import type { Pile, PileFile } from "./pile.js";

export interface OwnedFile extends PileFile {
  person?: Person;
  /** What the core groups files by. Without it, that is the typed identifier. */
  uploader?: string;
}

/** What a choice made by hand is remembered under. */
export const fileKey = ({ name, student }: PileFile): string => JSON.stringify([name, student]);

export function groupBy<T>(items: readonly T[], keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items)
    for (const key of new Set(keysOf(item))) groups.get(key)?.push(item) ?? groups.set(key, [item]);
  return groups;
}

const only = <T>(items: readonly T[] | undefined): T | undefined => (items?.length === 1 ? items[0] : undefined);
const uploaderKey = ({ key, name }: Uploader): string => `${key} ${nameKey(name)}`;

export class Ownership {
  readonly files: OwnedFile[];
  readonly people: readonly Person[];
  readonly #byKey: Map<string, Person>;
  readonly #byIdentifier: Map<string, Person[]>;
  readonly #byName: Map<string, Person[]>;
  readonly #ofUploader = new Map<string, Person>();
  readonly #claimed = new Set<Person>();

  /** `byHand` gives a person's key for a `fileKey`, or "" for nobody. */
  constructor(pile: Pile, people: readonly Person[], byHand: Readonly<Record<string, string>> = {}) {
    this.people = people;
    this.#byKey = new Map(people.map((person) => [person.key, person]));
    this.#byIdentifier = groupBy(people, ({ identifiers, name }) => [...identifiers, name].map(identifierKey));
    this.#byName = groupBy(people, ({ name }) => [nameKey(name)]);
    this.#matchUploaders(pile);
    const owned = pile.files.map((file): OwnedFile => {
      const chosen = byHand[fileKey(file)];
      const person = chosen === "" ? undefined : (this.#byKey.get(chosen ?? "") ?? this.#owner(file));
      return { ...file, person, uploader: person?.key ?? (file.from && uploaderKey(file.from)) };
    });
    // A worksheet repeats the online texts of the zip.
    const copies = groupBy(owned, (file) => [
      file.from ? `${file.uploader} ${file.submission}` : fileKey(file) + file.submission,
    ]);
    this.files = [...copies.values()].flatMap((same) => same.slice(0, 1));
  }

  /** Those whom an identifier could mean. */
  meantBy(identifier: string): Person[] {
    return this.#byIdentifier.get(identifierKey(identifier)) ?? this.#byName.get(nameKey(identifier)) ?? [];
  }

  personOf(from: Uploader): Person | undefined {
    return this.#ofUploader.get(uploaderKey(from));
  }

  #owner({ from, student }: PileFile): Person | undefined {
    if (from) return this.personOf(from);
    const person = only(this.meantBy(student));
    return person && !this.#claimed.has(person) ? person : undefined;
  }

  /** Moodle numbers participants anew in each assignment, and groups too, so the name must agree with the number. */
  #numbered(from: Uploader): Person | undefined {
    const person = this.#byKey.get(from.key);
    const names = person ? [person.name, (person.identifiers.at(-1) ?? "").replace(/\d+$/, "")] : [];
    return platformOf(from) !== "moodle" || names.map(nameKey).includes(nameKey(from.name)) ? person : undefined;
  }

  #matchUploaders({ files, problems }: Pile): void {
    const uploaders = [
      ...groupBy(
        [...files, ...problems].flatMap(({ from }) => from ?? []),
        (from) => [uploaderKey(from)],
      ),
    ];
    const uploads = groupBy(files, ({ from }) => (from ? [uploaderKey(from)] : []));
    const platforms = new Set(this.people.map(platformOf));
    const ways: ((from: Uploader) => Person | undefined)[] = [
      (from) => this.#numbered(from),
      (from) => only(this.#byName.get(nameKey(from.name))),
      (from) =>
        platforms.has(platformOf(from))
          ? undefined
          : only(this.meantBy(uploads.get(uploaderKey(from))?.[0]?.student ?? "")),
    ];
    for (const way of ways) {
      const guesses = uploaders.flatMap(([key, [from]]) => {
        const person = from && !this.#ofUploader.has(key) ? way(from) : undefined;
        return person && !this.#claimed.has(person) ? { key, person } : [];
      });
      for (const rivals of groupBy(guesses, ({ person }) => [person.key]).values()) {
        // A number is never a guess: blind marking gives one participant a second name.
        for (const { key, person } of way === ways[0] || rivals.length === 1 ? rivals : []) {
          this.#ofUploader.set(key, person);
          this.#claimed.add(person);
        }
      }
    }
  }
}
