import { select } from "d3-selection";
import { zoom, zoomIdentity } from "d3-zoom";
import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import type { ExportFormat } from "../../exports/format.js";
import { type Picture, pictureFormats } from "../../exports/picture.js";
import { toDot, toTikz } from "../../exports/tree.js";
import { common } from "../../locales/common.js";
import { button } from "../controls.js";
import "../export-menu.js";
import { pathTo, type TreeModel } from "../../trees/model.js";
import { iconButton } from "../icons.js";
import { element, input, Widget } from "../widget.js";
import { Width } from "../width.js";
import { drawTree } from "./drawing.js";
import { foldedLayout, hiddenCounts, LEGIBLE_SCALE, spread, unfoldedLayout } from "./folding.js";
import { type Camera, Glide } from "./glide.js";
import { type Layout, TOP } from "./layout.js";

const LARGEST_SCALE = 1.3;
const NO_NODES: readonly number[] = [];

/** The plain wheel and one finger are left to scroll the page. */
function startsZoom(event: Event): boolean {
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
  return "touches" in event ? (event as TouchEvent).touches.length > 1 : (event as MouseEvent).button === 0;
}

/** A tree that fits its box, folds what would be too small to read, and pans and zooms. */
@element("ct-tree")
export class TreeView extends Widget {
  @input() model!: TreeModel;
  /** The finished tree, which sets the box's height so that it does not change from step to step. */
  @input() whole: TreeModel | undefined;
  @input() label = "";
  /** Nodes that the current step is about. They are kept in view, the first most of all. */
  @input() marked = NO_NODES;
  /** The node whose path is lit. */
  @input() lit: number | undefined;
  @input() sideways = false;
  @input() onTurn: ((sideways: boolean) => void) | undefined;
  @input() onPoint: (id: number | undefined) => void = () => {};
  @state() private opened = NO_NODES;
  @state() private unfolded = false;
  /** The reader asked to see everything, however small. */
  @state() private overview = false;
  @state() private pan = zoomIdentity;

  readonly #width = new Width(this);
  readonly #glide = new Glide(() => this.requestUpdate());
  readonly #zoom = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.1, 40])
    .filter(startsZoom)
    .on("zoom", ({ transform }) => {
      this.pan = transform;
    });

  get #canvas() {
    return select(this.querySelector(".tree") as SVGSVGElement);
  }

  protected override firstUpdated(): void {
    this.#canvas.call(this.#zoom).on("dblclick.zoom", null);
  }

  /** The whole tree as it first shows, and the height of box that it needs. */
  #resting(width: number): { layout: Layout; height: number } {
    const { sideways, whole = this.model } = this;
    return this.memo("resting", [whole, width, sideways], () => {
      const most = Math.max(320, Math.min(sideways ? 680 : 560, width * 1.5, screen.availHeight - 330));
      const layout = foldedLayout(whole, { width, height: most, sideways }, [], []);
      const height = Math.ceil(
        Math.max(170, Math.min(most, layout.height * Math.min(LARGEST_SCALE, width / layout.width))),
      );
      return { layout: spread(layout, { width, height, sideways }, LARGEST_SCALE), height };
    });
  }

  #layout(width: number): Layout {
    const { model, whole = model, sideways, marked, opened } = this;
    if (this.unfolded) return this.memo("unfolded", [model, sideways], () => unfoldedLayout(model, sideways));
    const { layout, height } = this.#resting(width);
    if (model === whole && marked.length === 0 && opened.length === 0) return layout;
    const viewport = { width, height, sideways };
    return this.memo("folded", [model, layout, marked, opened], () =>
      spread(foldedLayout(model, viewport, marked, opened), viewport, LARGEST_SCALE),
    );
  }

  /** Centres a tree that fits; otherwise keeps it legible, and looks at what matters now. */
  #camera(layout: Layout, width: number, height: number): Camera {
    const fit = Math.min(width / layout.width, height / layout.height, LARGEST_SCALE);
    // A scale that changed at each keystroke would have every label laid out again.
    const scale = this.overview ? fit : Math.max(Math.floor(fit * 10 + 1e-6) / 10, LEGIBLE_SCALE);
    const wanted = this.marked[0] ?? this.opened.at(-1);
    const focus = layout.boxes.find((box) => box.id === wanted) ?? layout.boxes[0] ?? { x: 0, y: 0 };
    const offset = (room: number, size: number, point: number): number =>
      size * scale <= room
        ? (room - size * scale) / 2
        : Math.min(0, Math.max(room - size * scale, room / 2 - point * scale));
    return { scale, x: offset(width, layout.width, focus.x), y: offset(height, layout.height, focus.y) };
  }

  #reset(changes: Partial<{ opened: readonly number[]; unfolded: boolean; overview: boolean }>): void {
    Object.assign(this, { overview: false }, changes);
    this.#zoom.transform(this.#canvas, zoomIdentity);
  }

  readonly #onActivate = (event: MouseEvent | KeyboardEvent): void => {
    const fold = (event.target as Element).closest<SVGElement>("[data-fold]")?.dataset.fold;
    if (fold === undefined || ("key" in event && event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    this.#reset({ opened: [...this.opened, Number(fold)], unfolded: false });
    this.#canvas.node()?.focus({ preventScroll: true });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const [x, y] = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key] ?? [];
    if (x === undefined || y === undefined || event.altKey) {
      this.#onActivate(event);
      return;
    }
    event.preventDefault();
    this.#zoom.translateBy(this.#canvas, (60 * x) / this.pan.k, (60 * y) / this.pan.k);
  };

  readonly #onPointer = (event: PointerEvent): void => {
    const id =
      event.type === "pointerleave"
        ? undefined
        : (event.target as Element).closest<SVGElement>("[data-node]")?.dataset.node;
    this.onPoint(id === undefined ? undefined : Number(id));
  };

  #picture(): Picture {
    const layout = unfoldedLayout(this.model, this.sideways);
    const scene = {
      position: (box: { x: number; y: number }) => box,
      lit: new Set<string>(),
      marked: new Set<string>(),
      hidden: hiddenCounts(this.model, layout),
    };
    return {
      width: Math.ceil(layout.width),
      height: Math.ceil(layout.height),
      look: "tree",
      content: drawTree(layout, scene),
    };
  }

  readonly #formats: ExportFormat[] = [
    ...pictureFormats(() => this.#picture()),
    { label: "TikZ", extension: "tex", text: () => toTikz(this.model, this.sideways) },
    { label: "DOT", extension: "dot", text: () => toDot(this.model, this.sideways) },
  ];

  /** A path that runs into a fold lights the fold. */
  #litKeys(layout: Layout): Set<string> {
    const path = pathTo(this.model, this.lit);
    const keys = new Set(path.map(String));
    const shown = new Set(layout.boxes.map((box) => box.key));
    if (path.length > 0 && !shown.has(String(path[0])))
      keys.add(`fold${path.find((id) => shown.has(String(id))) ?? TOP}`);
    return keys;
  }

  protected override render(): TemplateResult {
    const { tr, env, model, sideways } = this;
    const width = this.#width.pixels;
    const { height } = this.#resting(width);
    const layout = this.#layout(width);
    // Steps glide. A tree that was edited or resized is another tree, and is shown at once.
    const subject = this.memo("subject", [this.whole, width], () => ({ isNew: true }));
    this.memo("camera", [layout, width, height, this.overview, this.marked], () =>
      this.#glide.moveTo(layout.boxes, this.#camera(layout, width, height), subject.isNew),
    );
    subject.isNew = false;
    const hidden = this.memo("hidden", [layout], () => hiddenCounts(model, layout));
    const { x, y, scale } = this.#glide.camera;
    const content = drawTree(layout, {
      position: (box) => this.#glide.position(box),
      lit: this.#litKeys(layout),
      marked: new Set(this.marked.map(String)),
      hidden,
      foldLabel: (count) => tr.t(common.unfold, { count }),
    });
    const expanded = this.unfolded || this.opened.length > 0;
    return html`<div class="tree-tools">
        ${expanded ? button(env, common.foldAgain, () => this.#reset({ opened: NO_NODES, unfolded: false })) : nothing}
        ${hidden.size > 0 && !this.unfolded ? button(env, common.unfoldAll, () => this.#reset({ unfolded: true })) : nothing}
        ${iconButton("minus", tr.t(common.zoomOut), () => this.#zoom.scaleBy(this.#canvas, 1 / 1.4))}
        ${iconButton("plus", tr.t(common.zoomIn), () => this.#zoom.scaleBy(this.#canvas, 1.4))}
        ${iconButton("fit", tr.t(common.fit), () => this.#reset({ overview: true }))}
        ${this.onTurn ? iconButton("turn", tr.t(sideways ? common.topDown : common.leftRight), () => this.onTurn?.(!sideways)) : nothing}
        <ct-export .env=${env} .name=${tr.t(common.treeFile)} .label=${tr.t(common.tree)} .formats=${this.#formats}></ct-export>
      </div>
      <svg class="tree" viewBox="0 0 ${width} ${height}" height=${height} role="group" tabindex="0" aria-label=${this.label}
        @click=${this.#onActivate} @keydown=${this.#onKey} @pointerover=${this.#onPointer} @pointerleave=${this.#onPointer}>
        <g transform="${this.pan.toString()} translate(${x} ${y}) scale(${scale})">${content}</g>
      </svg>`;
  }
}
