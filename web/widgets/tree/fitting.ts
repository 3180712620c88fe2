// Chooses the shape and the size in which a tree reads best in the room that it has.
import type { TreeModel } from "../../trees/model.js";
import { type Layout, MARGIN } from "./boxes.js";
import { EVERY_NODE, layOut, leafRow, type Shape } from "./layout.js";
import { rowBreadth } from "./levels.js";

/** Labels of 14 px. */
export const LEGIBLE_SCALE = 0.94;
/** No text under 22 px, for the back of a hall. */
export const HALL_SCALE = 1.6;
/** Labels of 20 px. */
const LARGEST_SCALE = 1.35;
const LARGEST_FILLING_SCALE = 2.4;
/** A tree is enlarged only up to this height, which leaves room for its controls on a laptop. */
const COMFORTABLE_HEIGHT = 440;
/** Another shape must be this much larger to be worth leaving the more familiar one. */
const WORTH_TURNING = 1.12;

/** The first steps may be a little smaller, if that keeps the finished tree upright. */
const ROW_SHARE = 0.82;

export interface Room {
  width: number;
  /** Without it, the tree is as tall as it needs. */
  height?: number;
  /** The height is not to be filled, only not to be passed. */
  isLimit?: boolean;
  /** The reader's choice, if any. */
  sideways?: boolean;
  /** Leaves room for every leaf side by side. */
  forRow?: boolean;
  largestScale?: number;
  betweenRoots?: number;
}

export interface Fit {
  shape: Shape;
  layout: Layout;
  scale: number;
  /** In pixels, of the box that holds it. */
  height: number;
}

/** A scale that changed at each keystroke would have every label laid out again. */
export const steady = (scale: number): number =>
  scale < LEGIBLE_SCALE ? scale : Math.max(LEGIBLE_SCALE, Math.floor(scale * 20 + 1e-6) / 20);

export function fitTree(model: TreeModel, room: Room, isVisible = EVERY_NODE): Fit {
  const largest = room.largestScale ?? (room.height ? LARGEST_FILLING_SCALE : LARGEST_SCALE);
  const tried = (shape: Shape): Fit => {
    const layout = layOut(model, { ...shape, betweenRoots: room.betweenRoots }, isVisible);
    const upright = shape.style === "upright";
    const row = room.forRow ? (rowBreadth(layout.boxes, !upright) + 2 * MARGIN) * (room.height ? 1 : ROW_SHARE) : 0;
    const [width, height] = [Math.max(layout.width, upright ? row : 0), Math.max(layout.height, upright ? 0 : row)];
    const byHeight = room.height ? room.height / height : Math.max(1, COMFORTABLE_HEIGHT / height);
    const scale = steady(Math.min(largest, room.width / width, byHeight));
    return { shape, layout, scale, height: Math.ceil(room.height ?? height * scale) };
  };

  // A layout is a good part of a keystroke, so one that would surely be turned down is not tried.
  const isTooBroad = room.forRow && !room.height && room.width / (ROW_SHARE * leafRow(model)) < LEGIBLE_SCALE;
  const turned = isTooBroad && room.sideways === undefined ? tried({ style: "sideways" }) : undefined;
  let best =
    turned && turned.scale >= LEGIBLE_SCALE ? turned : tried({ style: room.sideways ? "sideways" : "upright" });
  const others: Shape["style"][] = room.sideways === false ? [] : room.sideways ? ["ladder"] : ["sideways", "ladder"];
  for (const style of others) {
    if (best.scale >= (room.height ? Math.min(largest, HALL_SCALE) : LEGIBLE_SCALE)) break;
    const other = (style === "sideways" && turned) || tried({ style, width: room.width });
    const becomesLegible = !room.height && other.scale >= LEGIBLE_SCALE;
    if (becomesLegible || other.scale > best.scale * WORTH_TURNING) best = other;
  }
  const { shape, layout, scale, height } = best;
  // A tree that is too small for a hall will be enlarged past its room, so it has none to spare.
  if (shape.style === "ladder" || (room.height && !room.isLimit && scale < HALL_SCALE)) return best;

  // Spare room goes between the branches, since those that slant more are easier to follow.
  const wider = Math.min(room.height && !room.isLimit ? 2.4 : 1.8, room.width / scale / layout.width);
  const taller = Math.min(room.isLimit ? 1 : 1.6, height / scale / layout.height);
  for (const share of [1, 0.6, 0.3]) {
    const [x, y] = [1 + (wider - 1) * share, 1 + (taller - 1) * share];
    if (Math.max(x, y) < 1.06) break;
    const stretch = shape.style === "upright" ? { across: x, along: y } : { across: y, along: x };
    const airy = tried({ ...shape, stretch });
    if (airy.scale >= scale) return airy;
  }
  return best;
}

/** A stage of a fitted tree, in the same shape and the same box. */
export function fitStage(model: TreeModel, whole: Fit, width: number): Fit {
  const { shape, height } = whole;
  const tried = (each: Shape): Fit => {
    const layout = layOut(model, each);
    const scale = Math.min(whole.scale, steady(Math.min(width / layout.width, height / layout.height)));
    return { shape: each, layout, scale, height };
  };
  let fit = tried(shape);
  for (const share of shape.stretch ? [0.6, 0.3, 0] : []) {
    if (fit.scale >= whole.scale) break;
    const { across = 1, along = 1 } = shape.stretch ?? {};
    fit = tried({ ...shape, stretch: { across: 1 + (across - 1) * share, along: 1 + (along - 1) * share } });
  }
  return fit;
}
