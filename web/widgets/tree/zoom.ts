import type { Point } from "./boxes.js";

const [LEAST, MOST] = [0.25, 60];
/** A press that moves less is a click. */
const SLACK = 5;

/** Pans with the mouse and zooms with two fingers. The plain wheel and one finger are left to scroll the page. */
export class Zoom {
  readonly #onChange: () => void;
  readonly #pointers = new Map<number, Point>();
  #view = { x: 0, y: 0, scale: 1 };
  #travelled = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get transform(): string {
    const { x, y, scale } = this.#view;
    return `translate(${x} ${y}) scale(${scale})`;
  }

  /** Whether the click that ends the last press was a drag. */
  get dragged(): boolean {
    return this.#travelled > SLACK;
  }

  listenTo(canvas: SVGSVGElement): void {
    const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
      const { left, top } = canvas.getBoundingClientRect();
      return { x: clientX - left, y: clientY - top };
    };
    canvas.addEventListener("pointerdown", (event) => {
      if (event.isPrimary) this.#pointers.clear();
      if (event.button === 0) this.#pointers.set(event.pointerId, pointOf(event));
      this.#travelled = 0;
    });
    canvas.addEventListener("pointermove", (event) => {
      if (event.buttons === 0) this.#pointers.delete(event.pointerId);
      if (!this.#pointers.has(event.pointerId)) return;
      this.#follow(event, pointOf(event));
      if (this.dragged) canvas.setPointerCapture(event.pointerId);
    });
    for (const type of ["pointerup", "pointercancel"] as const)
      canvas.addEventListener(type, ({ pointerId }) => this.#pointers.delete(pointerId));
    // `touch-action` cannot give one finger to the page and keep two.
    canvas.addEventListener("touchmove", (event) => this.#pointers.size > 1 && event.preventDefault(), {
      passive: false,
    });
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.scaleBy(2 ** -Math.max(-0.5, Math.min(0.5, event.deltaY * (event.deltaMode ? 0.2 : 0.02))), pointOf(event));
    };
    canvas.addEventListener("wheel", onWheel, { passive: false });
  }

  moveBy(x: number, y: number): void {
    this.#view = { ...this.#view, x: this.#view.x + x, y: this.#view.y + y };
    this.#onChange();
  }

  /** The point `about` stays where it is. */
  scaleBy(factor: number, about: Point): void {
    const { x, y, scale: before } = this.#view;
    const scale = Math.max(LEAST, Math.min(MOST, before * factor));
    const ratio = scale / before;
    this.#view = { x: about.x + (x - about.x) * ratio, y: about.y + (y - about.y) * ratio, scale };
    this.#onChange();
  }

  reset(): void {
    this.#view = { x: 0, y: 0, scale: 1 };
    this.#onChange();
  }

  #follow({ pointerId, pointerType }: PointerEvent, to: Point): void {
    const from = this.#pointers.get(pointerId) ?? to;
    const other = [...this.#pointers].find(([id]) => id !== pointerId)?.[1];
    const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
    this.#pointers.set(pointerId, to);
    if (!other && pointerType === "touch") return;
    this.#travelled += distance(from, to);
    const share = other ? 0.5 : 1;
    if (other || this.dragged) this.moveBy((to.x - from.x) * share, (to.y - from.y) * share);
    if (other) {
      const middle = { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 };
      this.scaleBy(Math.max(1, distance(to, other)) / Math.max(1, distance(from, other)), middle);
    }
  }
}
