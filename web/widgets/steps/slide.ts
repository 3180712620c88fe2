// What a stepped view tells the lecture mode. It holds nothing that its step has not yet found.
import type { Content } from "../controls.js";
import type { TableModel } from "../table.js";

/** In pixels. */
export interface Room {
  width: number;
  height: number;
}

/** Something being read or written. A long one is cut to a line, around `current`. */
export interface Passage {
  before: string;
  current: string;
  after: string;
}

export interface SlideLine {
  label: string;
  text: string | Passage;
}

export interface SlideTable {
  model: TableModel;
  /** The rows that the step is about. The first is kept in view. */
  marked?: readonly number[];
  /** How many rows are known so far; all by default. The others only keep the columns still. */
  known?: number;
}

export interface Slide {
  sentence: string;
  /** Above the picture. */
  lines?: readonly SlideLine[];
  picture?(room: Room): Content;
  /** Under the picture. */
  footer?: Content;
  /** Beside the picture. */
  tables: readonly SlideTable[];
}

export interface Slides {
  title: string;
  /** Step 0 is the start, and null the finished result. */
  at(step: number | null): Slide;
}
