// Drawings as files that stand alone, in the light theme.
import { html, render, type SVGTemplateResult } from "lit";
import { sharedStyles } from "../styles/sheet.js";
import type { ExportFormat } from "./format.js";

const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
];

export interface Picture {
  width: number;
  height: number;
  /** The class whose rules style the drawing. */
  look: string;
  content: SVGTemplateResult;
}

/** Styles become attributes, which every SVG reader understands. */
function toSvg({ width, height, look, content }: Picture): string {
  const host = document.body.appendChild(document.createElement("div"));
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sharedStyles()];
  render(
    html`<div class="app" data-theme="light"><svg class=${look} width=${width} height=${height} viewBox="0 0 ${width} ${height}">
      <rect class="paper" width=${width} height=${height} />${content}</svg></div>`,
    root,
  );
  const drawing = root.querySelector("svg") as SVGSVGElement;
  // A large tree has thousands of shapes, in a few looks.
  const looks = new Map<string, (readonly [string, string])[]>();
  const lookOf = (shape: Element | null): string =>
    shape && shape !== drawing
      ? `${lookOf(shape.parentElement)}>${shape.localName}.${shape.getAttribute("class")}.${shape.getAttribute("style")}`
      : "";
  const painted = [...drawing.querySelectorAll("rect, circle, line, path, text, tspan")].map((shape) => {
    const key = lookOf(shape);
    const names = shape instanceof SVGTextContentElement ? PAINT : PAINT.slice(0, 5);
    const values =
      looks.get(key) ?? names.map((name) => [name, getComputedStyle(shape).getPropertyValue(name)] as const);
    looks.set(key, values);
    return { shape, values };
  });
  host.remove();
  for (const { shape, values } of painted) for (const [name, value] of values) shape.setAttribute(name, value);
  return new XMLSerializer().serializeToString(drawing).replace(/<!--.*?-->/g, "");
}

const SLIDE_WIDTH = 1920;
/** What every browser allows a canvas. */
const LONGEST_SIDE = 16_000;
const LARGEST_AREA = 16_000_000;

/** Painted shape by shape, since a strict content policy forbids loading the SVG as an image. */
function toPng(picture: Picture): Promise<Blob> {
  const longer = Math.max(picture.width, picture.height);
  const most = Math.min(LONGEST_SIDE / longer, Math.sqrt(LARGEST_AREA / picture.width / picture.height));
  const scale = Math.min(most, Math.max(2, SLIDE_WIDTH / longer));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  pen.scale(scale, scale);
  paint(pen, new DOMParser().parseFromString(toSvg(picture), "image/svg+xml").documentElement);
  return canvas.convertToBlob();
}

function paint(pen: OffscreenCanvasRenderingContext2D, shape: Element): void {
  const text = (name: string): string => shape.getAttribute(name) ?? "";
  const number = (name: string): number => Number.parseFloat(text(name)) || 0;
  pen.save();
  const [x = 0, y = 0] =
    text("transform")
      .match(/-?[\d.]+(?:e-?\d+)?/g)
      ?.map(Number) ?? [];
  pen.translate(x, y);
  pen.fillStyle = text("fill");
  pen.strokeStyle = text("stroke");
  pen.lineWidth = number("stroke-width");
  pen.setLineDash(
    text("stroke-dasharray")
      .match(/[\d.]+/g)
      ?.map(Number) ?? [],
  );
  const outline = new Path2D(text("d"));
  if (shape.localName === "rect")
    outline.roundRect(number("x"), number("y"), number("width"), number("height"), number("rx"));
  if (shape.localName === "circle") outline.arc(number("cx"), number("cy"), number("r"), 0, 2 * Math.PI);
  if (text("fill") !== "none") pen.fill(outline);
  if (text("stroke") !== "none") pen.stroke(outline);
  if (shape.localName === "text") {
    pen.font = `${text("font-weight")} ${text("font-size")} ${text("font-family")}`;
    pen.textAlign = text("text-anchor") === "middle" ? "center" : (text("text-anchor") as CanvasTextAlign);
    pen.fillText(shape.textContent ?? "", number("x"), number("y"));
  }
  for (const child of shape.children) paint(pen, child);
  pen.restore();
}

export function pictureFormats(draw: () => Picture, whyNoPng?: ExportFormat["whyNot"]): ExportFormat[] {
  return [
    { label: "SVG", extension: "svg", type: "image/svg+xml", text: () => toSvg(draw()) },
    { label: "PNG", extension: "png", type: "image/png", blob: () => toPng(draw()), whyNot: whyNoPng },
  ];
}
