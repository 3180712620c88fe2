// Finds each branch's digit a place beside it that touches nothing.
import { type Box, type Branch, DIGIT_HEIGHT, digitWidth, type Point, type Rectangle } from "./boxes.js";

const BAND = 64;
const CLEARANCE = 1.5;
/** From a branch to the nearest corner of its digit. */
const ASIDE = 2.5;

type Shape = Rectangle | Branch;

function touches(shape: Shape, { x, y, width, height }: Rectangle): boolean {
  const [halfWidth, halfHeight] = [width / 2 + CLEARANCE, height / 2 + CLEARANCE];
  if ("width" in shape)
    return Math.abs(shape.x - x) < halfWidth + shape.width / 2 && Math.abs(shape.y - y) < halfHeight + shape.height / 2;
  // A segment misses a rectangle if either axis or its own normal separates them.
  const { from, to } = shape;
  const [dx, dy] = [(to.x - from.x) / 2, (to.y - from.y) / 2];
  const [offX, offY] = [from.x + dx - x, from.y + dy - y];
  return (
    Math.abs(offX) < halfWidth + Math.abs(dx) &&
    Math.abs(offY) < halfHeight + Math.abs(dy) &&
    Math.abs(offX * dy - offY * dx) < halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx)
  );
}

/** What is drawn so far, filed in bands across the tree so that a test meets only its neighbours. */
export class Occupied {
  readonly #sideways: boolean;
  readonly #bands = new Map<number, Shape[]>();

  constructor(sideways: boolean) {
    this.#sideways = sideways;
  }

  add(shape: Shape): void {
    const [first, last] = this.#span(shape);
    for (let band = first; band <= last; band++) {
      const shapes = this.#bands.get(band);
      if (shapes) shapes.push(shape);
      else this.#bands.set(band, [shape]);
    }
  }

  isFree(rectangle: Rectangle, except: readonly (Shape | undefined)[] = []): boolean {
    const [first, last] = this.#span(rectangle);
    for (let band = first; band <= last; band++)
      if (this.#bands.get(band)?.some((shape) => touches(shape, rectangle) && !except.includes(shape))) return false;
    return true;
  }

  /** Gives the box's digit the first free place among these shares of its branch, on the outer side unless `inside`. */
  placeDigit(box: Box, shares: readonly number[], inside = false): boolean {
    const { branch } = box;
    if (!branch || !box.edge) return true;
    const { from, to } = branch;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.hypot(dx, dy);
    const side = (this.#sideways ? dy > 0.5 : dx < 0.5) !== inside ? 1 : -1;
    const normal: Point = { x: (-side * dy) / length, y: (side * dx) / length };
    const [width, height] = [digitWidth(box), DIGIT_HEIGHT];
    const away = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + ASIDE;
    // A fan of branches is widest at its end.
    for (const share of [...shares, ...[28, 20, 14, 9].map((rest) => Math.max(0.5, 1 - rest / length))]) {
      const digit = {
        x: from.x + share * dx + away * normal.x,
        y: from.y + share * dy + away * normal.y,
        width,
        height,
      };
      branch.digit = digit;
      if (!this.isFree(digit)) continue;
      this.add(digit);
      return true;
    }
    return false;
  }

  #span(shape: Shape): [number, number] {
    const axis = this.#sideways ? "y" : "x";
    const [middle, extent] =
      "width" in shape
        ? [shape[axis], this.#sideways ? shape.height : shape.width]
        : [(shape.from[axis] + shape.to[axis]) / 2, Math.abs(shape.from[axis] - shape.to[axis])];
    const reach = extent / 2 + CLEARANCE;
    return [Math.floor((middle - reach) / BAND), Math.floor((middle + reach) / BAND)];
  }
}
