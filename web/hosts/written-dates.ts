// Dates as Moodle writes them for people: "dimanche 20 décembre 2026, 05:20".

const LANGUAGES = "en fr de es it pt nl ca eu gl ro pl cs sk sv da nb fi hu tr el ru uk id ar he".split(" ");

let months: Map<string, number> | undefined;

function monthNames(): Map<string, number> {
  months ??= new Map(
    LANGUAGES.toReversed().flatMap((language) =>
      // Some languages decline the month's name after a day.
      [{}, { day: "numeric" } as const].flatMap((beside) => {
        const format = new Intl.DateTimeFormat(language, { ...beside, month: "long", calendar: "gregory" });
        return Array.from({ length: 12 }, (_, month): [string, number] => {
          const name = format.formatToParts(new Date(2026, month, 15)).find(({ type }) => type === "month")?.value;
          return [name?.toLowerCase().match(/\p{L}{3,}/u)?.[0] ?? "", month];
        });
      }),
    ),
  );
  return months;
}

const TIME = /(\d{1,2})(?::|\.|\s?h\s?|時\s?)(\d\d)(?!\d)(?::\d\d)?分?\s*([ap])?(?:\.?\s?m\.?)?\s*$/i;

export const looksLikeDate = (cell: string): boolean =>
  /\d{4}/.test(cell) && cell.length < 80 && /\d\D{1,3}\d\d(?!\d)/.test(cell);

/** In this computer's time zone. Undefined if it is not understood. */
export function readWrittenDate(cell: string): number | undefined {
  const time = TIME.exec(cell);
  if (!time) return undefined;
  const date = cell.slice(0, time.index).toLowerCase();
  const numbers = (date.match(/\d+/g) ?? []).map(Number);
  const year = numbers.find((number) => number > 1900);
  const others = numbers.filter((number) => number !== year);
  const named = (date.match(/\p{L}{3,}/gu) ?? [])
    .map((word) => monthNames().get(word))
    .findLast((each) => each !== undefined);
  // Without a month's name, only the order year, month, day is free of doubt.
  const [month, day] = named !== undefined ? [named + 1, others[0]] : numbers[0] === year ? others : [];
  if (year === undefined || month === undefined || day === undefined) return undefined;
  const hour = time[3] ? (Number(time[1]) % 12) + (time[3].toLowerCase() === "p" ? 12 : 0) : Number(time[1]);
  return new Date(year, month - 1, day, hour, Number(time[2])).getTime();
}
