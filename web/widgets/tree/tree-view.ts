import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { common } from "../../locales/common.js";
import type { Sideways } from "../../trees/direction.js";
import { button } from "../controls.js";
import "../export-menu.js";
import { pathTo, type TreeModel } from "../../trees/model.js";
import { iconButton } from "../icons.js";
import { PAPER_WIDTH } from "../printing.js";
import { element, input, Widget } from "../widget.js";
import { Width } from "../width.js";
import type { Box, Layout } from "./boxes.js";
import { drawTree } from "./drawing.js";
import { type Fit, fitStage, fitTree, HALL_SCALE, LEGIBLE_SCALE, type Room, steady } from "./fitting.js";
import { hiddenCounts, isSmall, shownNodes } from "./folding.js";
import { treeFormats } from "./formats.js";
import { type Camera, Glide } from "./glide.js";
import { layOut, TOP } from "./layout.js";
import { Zoom } from "./zoom.js";

const NO_NODES: readonly number[] = [];
/** The site is built with the first tree drawn for each multiple of this width. */
const WIDTH_STEP = 40;
const LEAST_HEIGHT = 120;
const FOLDED_HEIGHT = 520;
const PAPER = { width: PAPER_WIDTH, height: 820, isLimit: true, largestScale: 1.1 };
/** A tap this near a node is on it, which makes every target at least 44 px across. */
const FINGER_REACH = 22;

function foldOf({ target }: Event): number | undefined {
  const fold = (target as Element).closest<SVGElement>("[data-fold]");
  return fold ? Number(fold.dataset.fold) : undefined;
}

/** A tree that fits its width, folds only if it is large, and pans and zooms. */
@element("ct-tree")
export class TreeView extends Widget {
  @input() model!: TreeModel;
  /** The finished tree, which sets the shape and the box so that they do not change from step to step. */
  @input() whole: TreeModel | undefined;
  @input() label = "";
  /** Nodes that the current step is about. They are kept in view, the first most of all. */
  @input() marked = NO_NODES;
  /** The node whose path is lit. */
  @input() lit: number | undefined;
  @input() sideways: Sideways = false;
  /** In pixels. The drawing then fills this height, with labels as large as fit, and legible in a hall even if they do not. */
  @input() fitHeight: number | undefined;
  @input() onTurn: ((sideways: Sideways) => void) | undefined;
  @input() onPoint: (id: number | undefined) => void = () => {};
  /** Takes the taps and clicks on nodes, which otherwise light their paths. */
  @input() onPick: ((id: number) => void) | undefined;
  @state() private opened = NO_NODES;
  @state() private unfolded = false;
  /** The reader asked to see everything, however small. */
  @state() private overview = false;
  @state() private tapped: number | undefined;

  readonly #width = new Width(this);
  readonly #printing = this.#width.printing;
  readonly #glide = new Glide(() => this.requestUpdate());
  readonly #zoom = new Zoom(() => this.requestUpdate());

  get #canvas(): SVGSVGElement {
    return this.querySelector(".tree") as SVGSVGElement;
  }

  get #room(): Room {
    return {
      width: Math.max(1, Math.floor(this.#width.pixels / WIDTH_STEP)) * WIDTH_STEP,
      height: this.fitHeight || undefined,
      sideways: this.sideways ? this.sideways !== "never" : undefined,
      betweenRoots: this.onPick && 2 * FINGER_REACH,
    };
  }

  get #isSmall(): boolean {
    const { whole = this.model } = this;
    return this.memo("small", [whole], () => isSmall(whole));
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("model") || (changed.has("lit") && !changed.has("tapped"))) this.tapped = undefined;
  }

  protected override firstUpdated(): void {
    this.#zoom.listenTo(this.#canvas);
  }

  #fit(room: Room): Fit {
    const { model, whole = model, marked, opened } = this;
    const { width, height, sideways } = room;
    const inRoom = [width, height, sideways];
    if (this.#printing.isOn && !height) return fitTree(model, { ...PAPER, sideways });
    // Printed slides of a small tree keep one shape from page to page, as on the screen.
    if (this.#printing.isOn && !this.#isSmall) return fitTree(model, room);
    if (this.#isSmall) {
      const forRow = this.whole !== undefined;
      const finished = this.memo("finished", [whole, ...inRoom], () => fitTree(whole, { ...room, forRow }));
      return model === whole ? finished : this.memo("stage", [model, finished], () => fitStage(model, finished, width));
    }
    if (this.unfolded) return this.memo("unfolded", [model, ...inRoom], () => fitTree(model, room));
    return this.memo("folded", [model, marked, opened, ...inRoom], () => {
      const viewport = { width, height: height ?? FOLDED_HEIGHT, sideways: sideways ?? false };
      const shown = shownNodes(model, viewport, marked, opened);
      const isShown = (id: number): boolean => shown.has(id);
      if (opened.length > 0) return fitTree(model, room, isShown);
      const fit = fitTree(model, { ...viewport, largestScale: height ? undefined : 1.2 }, isShown);
      if (fit.scale >= LEGIBLE_SCALE) return fit;
      // What the step is about is too large to see at once, so the camera follows it.
      return { ...fit, layout: layOut(model, { style: fit.shape.style }, isShown), scale: LEGIBLE_SCALE };
    });
  }

  /** Centres a tree that fits; otherwise looks at what matters now. */
  #camera({ layout, scale: fitted }: Fit, width: number, height: number): Camera {
    const whole = steady(Math.min(width / layout.width, height / layout.height));
    const least = this.fitHeight && !this.#printing.isOn ? HALL_SCALE : 0;
    const scale = this.overview ? Math.min(fitted, whole) : Math.max(fitted, least);
    const focus = layout.boxes.find((box) => box.id === this.marked[0]) ?? layout.boxes[0] ?? { x: 0, y: 0 };
    const offset = (room: number, size: number, point: number): number =>
      size * scale <= room
        ? (room - size * scale) / 2
        : Math.min(0, Math.max(room - size * scale, room / 2 - point * scale));
    return { scale, x: offset(width, layout.width, focus.x), y: offset(height, layout.height, focus.y) };
  }

  #reset(changes: Partial<{ opened: readonly number[]; unfolded: boolean; overview: boolean }>): void {
    Object.assign(this, { overview: false }, changes);
    this.#zoom.reset();
  }

  #turn(sideways: Sideways): void {
    this.#reset({});
    this.onTurn?.(sideways);
  }

  #open(fold: number): void {
    this.#reset({ opened: [...this.opened, fold] });
    this.#canvas.focus({ preventScroll: true });
  }

  #boxNear({ clientX, clientY }: MouseEvent): Box | undefined {
    const matrix = this.#canvas.querySelector("g")?.getScreenCTM();
    if (!matrix) return undefined;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix.inverse());
    let [nearest, least]: [Box | undefined, number] = [undefined, FINGER_REACH / matrix.a];
    for (const box of this.#fit(this.#room).layout.boxes) {
      const at = this.#glide.position(box);
      const [dx, dy] = [Math.abs(x - at.x) - box.width / 2, Math.abs(y - at.y) - box.height / 2];
      const distance = Math.hypot(Math.max(0, dx), Math.max(0, dy));
      if (distance < least) [nearest, least] = [box, distance];
    }
    return nearest;
  }

  readonly #onClick = (event: MouseEvent): void => {
    if (this.#zoom.dragged) return;
    const fold = foldOf(event);
    const box = this.#boxNear(event);
    if (fold !== undefined || box?.folded) this.#open(fold ?? box?.id ?? TOP);
    else if (this.onPick) box && this.onPick(box.id);
    else {
      this.onPoint(box?.id);
      this.tapped = box?.id;
    }
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const [x, y] = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key] ?? [];
    const fold = event.key === "Enter" || event.key === " " ? foldOf(event) : undefined;
    if (fold !== undefined) this.#open(fold);
    else if (x !== undefined && y !== undefined && !event.altKey) this.#zoom.moveBy(60 * x, 60 * y);
    else return;
    event.preventDefault();
  };

  /** A finger leaves as soon as it is lifted, so only its taps count. */
  readonly #onPointer = (event: PointerEvent): void => {
    if (event.pointerType === "touch") return;
    const node = event.type === "pointerleave" ? null : (event.target as Element).closest<SVGElement>("[data-node]");
    this.tapped = undefined;
    this.onPoint(node ? Number(node.dataset.node) : undefined);
  };

  readonly #formats = treeFormats(() => ({ tr: this.tr, model: this.model, sideways: this.#room.sideways }));

  /** A path that runs into a fold lights the fold. */
  #litKeys(layout: Layout): Set<string> {
    const path = pathTo(this.model, this.lit ?? this.tapped);
    const keys = new Set(path.map(String));
    const shown = new Set(layout.boxes.map((box) => box.key));
    if (path.length > 0 && !shown.has(String(path[0])))
      keys.add(`fold${path.find((id) => shown.has(String(id))) ?? TOP}`);
    return keys;
  }

  protected override render(): TemplateResult {
    const { tr, env, model } = this;
    const printing = this.#printing.isOn;
    const room = this.#room;
    const fit = this.#fit(room);
    const { layout } = fit;
    const sideways = fit.shape.style !== "upright";
    const onPaper = printing && !this.fitHeight;
    const width = onPaper ? PAPER.width : room.width;
    const height = onPaper ? Math.ceil(layout.height * fit.scale) : Math.max(room.height ?? LEAST_HEIGHT, fit.height);
    const middle = { x: width / 2, y: height / 2 };
    // Steps glide. A tree that was edited or resized is another tree, and is shown at once.
    const subject = this.memo("subject", [this.whole, width, room.height, printing], () => ({ isNew: true }));
    this.memo("camera", [fit, this.overview, this.marked, printing], () =>
      this.#glide.moveTo(layout.boxes, this.#camera(fit, width, height), subject.isNew),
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
    const expanded = !this.#isSmall && (this.unfolded || this.opened.length > 0);
    const overflowsHall = Math.min(width / layout.width, height / layout.height) < HALL_SCALE;
    return html`<div class="tree-tools">
        ${expanded ? button(env, common.foldAgain, () => this.#reset({ opened: NO_NODES, unfolded: false })) : nothing}
        ${hidden.size > 0 && !this.unfolded ? button(env, common.unfoldAll, () => this.#reset({ unfolded: true })) : nothing}
        ${iconButton("minus", tr.t(common.zoomOut), () => this.#zoom.scaleBy(1 / 1.4, middle))}
        ${iconButton("plus", tr.t(common.zoomIn), () => this.#zoom.scaleBy(1.4, middle))}
        ${iconButton("fit", tr.t(common.fit), () => this.#reset({ overview: true }))}
        ${this.onTurn ? iconButton("turn", tr.t(sideways ? common.topDown : common.leftRight), () => this.#turn(sideways ? "never" : true)) : nothing}
        <ct-export .env=${env} .name=${tr.t(common.treeFile)} .label=${tr.t(common.tree)} .formats=${this.#formats}></ct-export>
      </div>
      ${this.fitHeight && overflowsHall ? button(env, this.overview ? common.zoomIn : common.wholeTree, () => this.#reset({ overview: !this.overview }), "whole-tree") : nothing}
      <svg class="tree" viewBox="0 0 ${width} ${height}" width=${width} height=${height} role="group" tabindex="0" aria-label=${this.label}
        @click=${this.#onClick} @keydown=${this.#onKey} @pointerover=${this.#onPointer} @pointerleave=${this.#onPointer}>
        <g transform="${printing ? "" : this.#zoom.transform} translate(${x} ${y}) scale(${scale})">${content}</g>
      </svg>`;
  }
}
