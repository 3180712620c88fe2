// An assignment as the composer sees it, a list of exercises and lone questions, and the ways to rearrange it.
import type { Assignment, Exercise } from "../types/index.js";
import type { Composition, Entry } from "./draft.js";
import { sectionsOf } from "./numbering.js";

/** An exercise with at least one part, or one question on its own. */
export interface Block {
  exercise?: Exercise;
  parts: readonly Entry[];
}

export type Removal = Composition["removed"][number];

export function blocksOf({ exercises, questions }: Assignment): Block[] {
  return sectionsOf(questions).map(({ exercise, parts }) => ({
    exercise: exercise === undefined ? undefined : (exercises?.find(({ id }) => id === exercise) ?? { id: exercise }),
    parts: parts.map(({ question }) => question),
  }));
}

/** An exercise goes with its last part. */
export function withBlocks(assignment: Assignment, blocks: readonly Block[]): Assignment {
  const exercises = blocks.flatMap(({ exercise, parts }) => (exercise && parts.length > 0 ? [exercise] : []));
  const questions = blocks.flatMap(({ exercise, parts }) =>
    parts.map((part) => (part.exercise === exercise?.id ? part : { ...part, exercise: exercise?.id })),
  );
  return { ...assignment, exercises: exercises.length > 0 ? exercises : undefined, questions };
}

export const moved = <T>(items: readonly T[], from: number, to: number): T[] =>
  items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));

/** Where an exercise keeps what it has set aside, apart from a question of the same id. */
export const asideKey = ({ id }: Exercise): string => `exercise ${id}`;

export type NewId = (of: "q" | "e") => string;

/** A removed question may come back, and what it set aside is not for another: their ids stay taken. */
export function newIds({ assignment, removed, setAside }: Composition): NewId {
  const holders = [
    ...assignment.questions,
    ...(assignment.exercises ?? []),
    ...removed.flatMap(({ question, exercise, otherParts = [] }) => [question, exercise, ...otherParts]),
  ];
  const taken = [...holders.map((each) => String(each?.id)), ...Object.keys(setAside)];
  return (letter) => {
    const pattern = new RegExp(`(?:^| )${letter}(\\d{1,9})$`);
    const id = `${letter}${1 + Math.max(0, ...taken.map((each) => Number(pattern.exec(each)?.[1] ?? 0)))}`;
    taken.push(id);
    return id;
  };
}

/** Parts that build on each other still do so in the copy. */
export function copyOf({ exercise, parts }: Block, newId: NewId): Block {
  const ids = new Map(parts.map(({ id }) => [id, newId("q")]));
  return {
    exercise: exercise && { ...exercise, id: newId("e") },
    parts: parts.map((part) => ({
      ...part,
      id: ids.get(part.id) ?? part.id,
      uses: part.uses && (ids.get(part.uses) ?? part.uses),
    })),
  };
}

/** The places that something removed goes back to: among the blocks, and among the parts if its exercise is there. */
export function placeOf(blocks: readonly Block[], { index, exercise }: Removal): { block: number; part?: number } {
  const startOf = (place: number): number => blocks.slice(0, place).reduce((sum, { parts }) => sum + parts.length, 0);
  const home = exercise ? blocks.findIndex((each) => each.exercise?.id === exercise.id) : -1;
  const parts = blocks[home]?.parts;
  if (parts) return { block: home, part: Math.max(0, Math.min(index - startOf(home), parts.length)) };
  const next = blocks.findIndex((_, place) => startOf(place) >= index);
  return { block: next < 0 ? blocks.length : next };
}

export function restored(blocks: readonly Block[], removal: Removal): Block[] {
  const { block, part } = placeOf(blocks, removal);
  const parts = [removal.question, ...(removal.otherParts ?? [])];
  const home = blocks[block];
  return home && part !== undefined
    ? blocks.with(block, { ...home, parts: home.parts.toSpliced(part, 0, ...parts) })
    : blocks.toSpliced(block, 0, { exercise: removal.exercise, parts });
}
