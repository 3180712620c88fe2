// How many checks a question has left, and what answering or checking does to a student's work.
import type { Answer, Assignment, PosedQuestion, Variant, Verdict } from "../types/index.js";
import { answerTimes, type Work } from "./work.js";

type Posed = Variant["questions"][number];

const countIn = (counts: Record<string, number>, id: string): number => (Object.hasOwn(counts, id) && counts[id]) || 0;

/** Later than the answer that it replaces, even if that came from a clock that is ahead. */
function stamped(work: Work, id: string): Work["answeredAt"] {
  const times = answerTimes(work);
  return { ...times, [id]: Math.max(Date.now(), countIn(times, id) + 1) };
}

/** The ids of the questions whose answers this one is judged on. */
export function basesOf({ uses, follows = {} }: PosedQuestion): string[] {
  return [...new Set([uses ?? [], Object.values(follows)].flat())];
}

export class Checks {
  readonly #assignment: Assignment;
  readonly #variant: Variant;
  readonly #work: Work;

  constructor(assignment: Assignment, variant: Variant, work: Work) {
    [this.#assignment, this.#variant, this.#work] = [assignment, variant, work];
  }

  #limit({ attempts }: Posed): number {
    const limit = this.#assignment.feedback === "withheld" ? undefined : (attempts ?? this.#assignment.attempts);
    return limit ?? Number.POSITIVE_INFINITY;
  }

  /** The teacher has edited the question since it was answered. */
  wasChanged({ id }: Posed): boolean {
    const { posed, answers } = this.#work;
    return Object.hasOwn(answers, id) && Object.hasOwn(posed, id) && posed[id] !== this.#variant.posed[id];
  }

  /** Each reopening gives a check back, at most as many as there were, lest it give checks without end. */
  left(question: Posed): number {
    const limit = this.#limit(question);
    if (this.wasChanged(question)) return limit;
    const { attempts, reopened } = this.#work;
    return Math.max(0, limit + Math.min(limit, countIn(reopened, question.id)) - countIn(attempts, question.id));
  }

  /** A question reopened more often than that stays open, without a check. */
  isLocked(question: Posed): boolean {
    return this.left(question) === 0 && countIn(this.#work.reopened, question.id) <= this.#limit(question);
  }

  showsVerdict(question: Posed): boolean {
    if (this.#assignment.feedback === "withheld" || this.wasChanged(question)) return false;
    return this.#work.checked.includes(question.id) || this.isLocked(question);
  }

  /** Whether nothing can reopen it, so that the whole feedback can be given. */
  isOver(question: Posed): boolean {
    const chain = new Set([question]);
    for (const link of chain) {
      for (const each of this.#variant.questions) if (basesOf(link).includes(each.id)) chain.add(each);
    }
    return [...chain].every((each) => this.isLocked(each));
  }

  /** The work with this question taken as it now stands. */
  #current(question: Posed): Work {
    const { id } = question;
    const work = this.#work;
    const fresh = this.wasChanged(question) && {
      attempts: { ...work.attempts, [id]: 0 },
      answeredAt: stamped(work, id),
      checked: work.checked.filter((each) => each !== id),
    };
    const stale = work.stale.filter((each) => each !== id);
    return { ...work, ...fresh, stale, posed: { ...work.posed, [id]: this.#variant.posed[id] ?? "" } };
  }

  /** The questions that build on this one lose their verdicts, and open again if they were locked. */
  withAnswer(question: Posed, answer: Answer): Work {
    const work = this.#current(question);
    const later = this.#variant.questions.filter((each) => basesOf(each).includes(question.id));
    const reopened = later.filter((each) => this.isLocked(each)).map(({ id }) => [id, countIn(work.reopened, id) + 1]);
    return {
      ...work,
      answers: { ...work.answers, [question.id]: answer },
      answeredAt: stamped(work, question.id),
      checked: work.checked.filter((id) => id !== question.id && !later.some((each) => each.id === id)),
      reopened: { ...work.reopened, ...Object.fromEntries(reopened) },
      stale: [
        ...new Set([...work.stale, ...later.map(({ id }) => id).filter((id) => Object.hasOwn(work.answers, id))]),
      ],
    };
  }

  /** Undefined if no check is made. `judge` gives the verdict on the work that it is handed. */
  withCheck(question: Posed, judge: (work: Work) => Verdict | undefined): Work | undefined {
    const { id } = question;
    const work = this.#current(question);
    if (this.#assignment.feedback === "withheld" || this.left(question) === 0 || work.checked.includes(id))
      return undefined;
    const verdict = judge(work);
    const spent = verdict === "unreadable" || verdict === "unanswered" ? 0 : 1;
    return {
      ...work,
      checked: [...work.checked, id],
      attempts: { ...work.attempts, [id]: countIn(work.attempts, id) + spent },
    };
  }
}
