// Joins two copies of one student's work, question by question.
import { answerTimes, answerTo, type Work } from "./work.js";

const at = <T>(record: Record<string, T>, id: string): T | undefined =>
  Object.hasOwn(record, id) ? record[id] : undefined;

const sameAnswer = (a: Work, b: Work, id: string): boolean =>
  JSON.stringify(answerTo(a, id)) === JSON.stringify(answerTo(b, id));

const questionsOf = (...records: object[]): string[] => [...new Set(records.flatMap(Object.keys))];

export const sameAnswers = (a: Work, b: Work): boolean =>
  questionsOf(a.answers, b.answers).every((id) => sameAnswer(a, b, id));

/** The later answer to each question wins, and `own` wins a tie. It is `own` itself if `other` adds nothing. */
export function mergeWork(own: Work, other: Work | undefined): Work {
  if (!other) return own;
  const sides = [own, other].map((work) => ({ ...work, answeredAt: answerTimes(work) }));
  const timeOf = (side: Work, id: string): number => at(side.answeredAt, id) ?? -1;
  const latest = <T>(field: (side: Work) => Record<string, T>): Record<string, T> =>
    Object.fromEntries(
      questionsOf(...sides.map(field)).map((id) => {
        const [first] = sides
          .filter((side) => Object.hasOwn(field(side), id))
          .sort((a, b) => timeOf(b, id) - timeOf(a, id));
        return [id, (first && field(first)[id]) as T];
      }),
    );
  const follows = own.follows ?? other.follows;
  const joined: Work = {
    ...own,
    ...(follows && { follows }),
    savedAt: (other.savedAt ?? "") > (own.savedAt ?? "") ? other.savedAt : own.savedAt,
    answers: latest((side) => side.answers),
    answeredAt: latest((side) => side.answeredAt),
    posed: latest((side) => side.posed),
    uses: latest((side) => side.uses),
  };
  // Checks of a question that the teacher has changed since do not count.
  const posedAlike = (id: string): Work[] =>
    sides.filter((side) => [undefined, at(joined.posed, id)].includes(at(side.posed, id)));
  const most = (field: "attempts" | "reopened", among: (id: string) => Work[]): Record<string, number> =>
    Object.fromEntries(
      questionsOf(own[field], other[field]).map((id) => [
        id,
        Math.max(0, ...among(id).map((side) => at(side[field], id) ?? 0)),
      ]),
    );
  // Only a copy that holds the winning answer, and those that it builds on, can say if it is checked or stale.
  const witnesses = (id: string): Work[] =>
    posedAlike(id).filter((side) =>
      [id, at(joined.uses, id) ?? id, ...(at(follows ?? {}, id) ?? [])].every(
        (each) => timeOf(side, each) === timeOf(joined, each) && sameAnswer(side, joined, each),
      ),
    );
  const merged: Work = {
    ...joined,
    attempts: most("attempts", posedAlike),
    reopened: most("reopened", () => sides),
    checked: [...new Set([...own.checked, ...other.checked])].filter((id) =>
      witnesses(id).some(({ checked }) => checked.includes(id)),
    ),
    stale: [...new Set([...own.stale, ...Object.keys(joined.answers)])].filter((id) =>
      witnesses(id).every(({ stale }) => stale.includes(id)),
    ),
  };
  return JSON.stringify(merged) === JSON.stringify(own) ? own : merged;
}

/** `own` with the answers of `from` to some questions, as if given now. Checks already spent stay spent. */
export function withAnswersOf(own: Work, from: Work, ids: string[]): Work {
  const times = answerTimes(own);
  const pick = <T>(record: Record<string, T>, keep: (id: string) => boolean): Record<string, T> =>
    Object.fromEntries(Object.entries(record).filter(([id]) => keep(id)));
  const answers = pick(from.answers, (id) => ids.includes(id) || sameAnswer(own, from, id));
  const timeOf = (id: string): number => {
    const time = at(times, id) ?? 0;
    return ids.includes(id) ? Math.max(Date.now(), time + 1) : time;
  };
  return mergeWork(own, {
    ...own,
    answers,
    answeredAt: Object.fromEntries(Object.keys(answers).map((id) => [id, timeOf(id)])),
    posed: { ...own.posed, ...pick(from.posed, (id) => ids.includes(id) && !at(own.attempts, id)) },
    checked: [],
    stale: own.stale.filter((id) => !ids.includes(id)),
  });
}

export interface Resumed {
  work: Work;
  /** The questions that had two answers. `rivals` holds those that were not kept. */
  disputed: string[];
  rivals: Work;
}

/** A file has one date for all its answers, so the wrong one may win: the losers are given back. */
export function resumeWork(own: Work, file: Work, isLocked: (id: string) => boolean): Resumed {
  const [ownTimes, fileTimes] = [answerTimes(own), answerTimes(file)];
  const differing = Object.keys(file.answers).filter((id) => !sameAnswer(own, file, id) && !isLocked(id));
  const taken = differing.filter((id) => (at(fileTimes, id) ?? 0) > (at(ownTimes, id) ?? -1));
  const disputed = differing.filter((id) => Object.hasOwn(own.answers, id));
  const replaced = disputed.filter((id) => taken.includes(id));
  const rivals = withAnswersOf({ ...file, uses: own.uses, follows: own.follows }, own, replaced);
  return { work: withAnswersOf(own, file, taken), disputed, rivals };
}
