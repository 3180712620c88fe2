import type { Box, Point } from "./boxes.js";

const MILLISECONDS = 420;
const MOST_GLIDING = 200;

export interface Camera extends Point {
  scale: number;
}

/** Moves the boxes and the camera from where they were to where they belong. */
export class Glide {
  readonly #onFrame: () => void;
  #boxes: readonly Box[] = [];
  #camera: Camera = { x: 0, y: 0, scale: 1 };
  #startPoints = new Map<string, Point>();
  #startCamera = this.#camera;
  #share = 1;
  #frame = 0;

  constructor(onFrame: () => void) {
    this.#onFrame = onFrame;
  }

  get camera(): Camera {
    return {
      ...this.#between(this.#startCamera, this.#camera),
      scale: this.#mix(this.#startCamera.scale, this.#camera.scale),
    };
  }

  position(box: Box): Point {
    if (this.#share === 1) return box;
    // A new node grows out of its parent.
    const start = this.#startPoints.get(box.key) ?? this.#startPoints.get(box.parent?.key ?? "") ?? box;
    return this.#between(start, box);
  }

  moveTo(boxes: readonly Box[], camera: Camera, atOnce: boolean): void {
    const still =
      atOnce ||
      this.#boxes.length === 0 ||
      boxes.length > MOST_GLIDING ||
      matchMedia("(prefers-reduced-motion: reduce)").matches;
    const startPoints = new Map(this.#boxes.map((box) => [box.key, this.position(box)]));
    this.#startCamera = this.camera;
    [this.#startPoints, this.#boxes, this.#camera, this.#share] = [startPoints, boxes, camera, still ? 1 : 0];
    cancelAnimationFrame(this.#frame);
    if (still) return;
    const started = performance.now();
    const advance = (): void => {
      const time = Math.min(1, (performance.now() - started) / MILLISECONDS);
      this.#share = time * time * (3 - 2 * time);
      this.#onFrame();
      if (time < 1) this.#frame = requestAnimationFrame(advance);
    };
    this.#frame = requestAnimationFrame(advance);
  }

  #mix(from: number, to: number): number {
    return from + (to - from) * this.#share;
  }

  #between(from: Point, to: Point): Point {
    return { x: this.#mix(from.x, to.x), y: this.#mix(from.y, to.y) };
  }
}
