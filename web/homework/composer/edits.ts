// Every change that the composer can make to a sheet's questions.
import type { Composition, Entry } from "../../documents/draft.js";
import { labelsOf } from "../../documents/numbering.js";
import {
  type Block,
  blocksOf,
  copyOf,
  moved,
  type NewId,
  newIds,
  restored,
  withBlocks,
} from "../../documents/outline.js";
import type { Assignment } from "../../types/index.js";
import type { Speech } from "../../widgets/widget.js";
import { allTasks, withTask } from "../schema.js";
import { detached, everyOffer, linked, nextTask, withShared } from "./sharing.js";

/** What gets the keyboard once the change is drawn: a question's task, the undo button, or what had it. */
export type Focus = { question: string } | "undo" | "same";

/** Where a question can be moved: to the exercise at this place, to a new one, or out of any. */
export type Destination = number | "new" | "alone";

/** One state of the sheet. Blocks and parts are named by their places. */
export class Edits {
  readonly assignment: Assignment;
  readonly blocks: readonly Block[];
  readonly composition: Composition;
  readonly #labels: Map<string, string>;
  readonly #env: Speech;
  readonly #newId: NewId;
  readonly #commit: (changes: Partial<Composition>, focus?: Focus) => void;

  constructor(env: Speech, composition: Composition, commit: (changes: Partial<Composition>, focus?: Focus) => void) {
    const { assignment } = composition;
    const labels = labelsOf(assignment.questions);
    this.assignment = assignment;
    this.composition = composition;
    this.blocks = blocksOf(assignment);
    this.#labels = new Map(assignment.questions.map(({ id }, index) => [id, labels[index] ?? ""]));
    this.#env = env;
    this.#newId = newIds(composition);
    this.#commit = commit;
  }

  labelOf({ id }: Entry): string {
    return this.#labels.get(id) ?? "";
  }

  #block(place: number): Block {
    return this.blocks[place] ?? { parts: [] };
  }

  #set(blocks: readonly Block[], focus?: Focus | Entry, rest: Partial<Composition> = {}): void {
    const target = typeof focus === "object" && "task" in focus ? { question: focus.id } : focus;
    this.#commit({ assignment: withBlocks(this.assignment, blocks), ...rest }, target);
  }

  #withParts(place: number, parts: readonly Entry[]): Block[] {
    return this.blocks.with(place, { ...this.#block(place), parts });
  }

  #aside(key: string, fields: Readonly<Record<string, unknown>> | undefined): Partial<Composition> {
    return fields ? { setAside: { ...this.composition.setAside, [key]: fields } } : {};
  }

  setBlock(place: number, block: Block, key: string, aside?: Readonly<Record<string, unknown>>): void {
    this.#set(this.blocks.with(place, block), undefined, this.#aside(key, aside));
  }

  setPart(place: number, index: number, part: Entry, aside?: Readonly<Record<string, unknown>>): void {
    this.#set(
      this.#withParts(place, this.#block(place).parts.with(index, part)),
      undefined,
      this.#aside(part.id, aside),
    );
  }

  setTask(place: number, index: number, part: Entry, task: string): void {
    const { exercise, parts } = this.#block(place);
    const { question, setAside } = withTask(this.#env, part, task, this.composition.setAside[part.id]);
    this.setPart(
      place,
      index,
      linked(this.#env, { ...question, id: part.id }, exercise, parts.slice(0, index)),
      setAside,
    );
  }

  #newQuestion(task = allTasks(this.#env)[0]?.task ?? ""): Entry {
    return { id: this.#newId("q"), task };
  }

  /** An exercise around one question shares that question's first data. */
  #exerciseOf(part: Entry): Block {
    const exercise = { id: this.#newId("e") };
    const data = everyOffer(this.#env).filter(
      ({ task, schema }) => task === part.task && schema.role === "data" && schema.size,
    );
    const first = data.find(({ schema }) => part[schema.name]) ?? data[0];
    return first && !part.uses
      ? withShared(exercise, [part], first.schema.name, undefined)
      : { exercise, parts: [part] };
  }

  /** A question added by a word leaves the keyboard there, for the next. */
  addQuestion(task?: string): void {
    const question = this.#newQuestion(task);
    this.#set([...this.blocks, { parts: [question] }], task ? "same" : question);
  }

  /** It takes the place of the question that a blank sheet starts with, if that is untouched. */
  addExercise(template?: Block): void {
    const [only, ...more] = this.assignment.questions;
    const isBlank =
      more.length === 0 && JSON.stringify(only) === JSON.stringify({ id: "q1", task: allTasks(this.#env)[0]?.task });
    const blank = { ...this.composition, assignment: { ...this.assignment, questions: [] } };
    const block = copyOf(template ?? this.#exerciseOf(this.#newQuestion()), newIds(isBlank ? blank : this.composition));
    this.#set([...(isBlank ? [] : this.blocks), block], block.parts[0]);
  }

  addPart(place: number, task?: string): void {
    const block = this.#block(place);
    const part = linked(this.#env, this.#newQuestion(task ?? nextTask(this.#env, block)), block.exercise, block.parts);
    this.#set(this.#withParts(place, [...block.parts, part]), task ? "same" : part);
  }

  /** Without `index`, these three act on the whole block. */
  move(step: number, place: number, index?: number): void {
    const { parts } = this.#block(place);
    this.#set(
      index === undefined
        ? moved(this.blocks, place, place + step)
        : this.#withParts(place, moved(parts, index, index + step)),
      "same",
    );
  }

  duplicate(place: number, index?: number): void {
    const block = this.#block(place);
    const copy = copyOf(index === undefined ? block : { parts: block.parts.slice(index, index + 1) }, this.#newId);
    this.#set(
      index === undefined
        ? this.blocks.toSpliced(place + 1, 0, copy)
        : this.#withParts(place, block.parts.toSpliced(index + 1, 0, ...copy.parts)),
      copy.parts[0],
    );
  }

  remove(place: number, index?: number): void {
    const { exercise, parts } = this.#block(place);
    const [question, ...others] = index === undefined ? parts : parts.slice(index, index + 1);
    if (!question) return;
    const otherParts = exercise && index === undefined ? others : undefined;
    const removal = { index: this.assignment.questions.indexOf(question), question, exercise, otherParts };
    this.#set(this.#withParts(place, index === undefined ? [] : parts.toSpliced(index, 1)), "undo", {
      removed: [...this.composition.removed, removal],
    });
  }

  undoRemoval(): void {
    const { removed } = this.composition;
    const last = removed.at(-1);
    if (last) this.#set(restored(this.blocks, last), last.question, { removed: removed.slice(0, -1) });
  }

  relocate(place: number, index: number, part: Entry, destination: Destination): void {
    const { exercise, parts } = this.#block(place);
    const rest = this.#withParts(place, parts.toSpliced(index, 1));
    if (typeof destination === "number") {
      const home = this.#block(destination);
      this.#set(rest.with(destination, { ...home, parts: [...home.parts, part] }), part);
    } else {
      const alone = detached(this.#env, part, exercise);
      this.#set(
        rest.toSpliced(place + 1, 0, destination === "new" ? this.#exerciseOf(alone) : { parts: [alone] }),
        part,
      );
    }
  }
}
