// TeX as a tree of MathML that holds no link, no id and nothing to fetch.
import temml from "temml";
import { type Fillings, formulasIn, plainOf, readInline, readMarkdown } from "./markdown.js";

export interface MathElement {
  tag: string;
  attributes: Record<string, string>;
  /** By the names of the CSS object model, since a content policy may forbid the attribute. */
  style: Record<string, string>;
  children: (MathElement | string)[];
}

interface TemmlNode extends Partial<Pick<MathElement, "attributes" | "style">> {
  type?: string;
  text?: string;
  href?: string;
  classes?: string[];
  children?: TemmlNode[];
}

const NUMBER_SETS = Object.fromEntries([..."NZQRC"].map((set) => [`\\${set}`, `\\mathbb{${set}}`]));

const LONGEST = 4000;
/** A macro can double its argument at each step, which a bound on the number of steps does not stop. */
const REFUSED = /\\(?:[gex]?def|(?:future)?let|(?:re)?newcommand|providecommand|(?:eq)?ref)(?![a-zA-Z])/;

function adopt({ type, text, classes = [], children = [], ...node }: TemmlNode): MathElement["children"] {
  if (text !== undefined) return [text];
  const inner = children.flatMap(adopt);
  if (!type) return inner;
  const kept = Object.entries(node.attributes ?? {}).filter(([name]) => !/^(?:id|href|src|style|on.*)$/.test(name));
  const attributes = Object.fromEntries(kept.map(([name, value]) => [name, String(value)]));
  // Slanted by CSS: many systems have no font with Unicode's mathematical italics.
  const isVariable = type === "mi" && !attributes.mathvariant && /^[A-Za-zα-ω]$/.test(inner.join(""));
  if (isVariable) attributes.mathvariant = "normal";
  const names = [...classes, isVariable && "variable"].filter(Boolean).join(" ");
  if (names) attributes.class = names;
  const style = Object.entries(node.style ?? {}).filter(([, value]) => !/url|;/i.test(value));
  return [{ tag: type, attributes, style: Object.fromEntries(style), children: inner }];
}

/** `command` is the one at fault, where that is known. */
export interface TexFault {
  command: string | undefined;
}

export function readTex(tex: string, display: boolean): MathElement | TexFault {
  const command = REFUSED.exec(tex)?.[0];
  if (command || tex.length > LONGEST) return { command };
  try {
    const [math] = adopt(
      temml.__renderToMathMLTree(tex, {
        displayMode: display,
        throwOnError: true,
        macros: { ...NUMBER_SETS },
        trust: false,
        maxExpand: 1000,
        maxSize: [20, 200],
        wrap: display ? "none" : "tex",
      }),
    );
    return typeof math === "object" ? math : { command };
  } catch (error) {
    return { command: /(?:function name: |Function ")(\\[a-zA-Z]+)/.exec(String(error))?.[1] };
  }
}

/** The formulas of a text that will be shown as they were typed. */
export function texFaults(text: string, fillings?: Fillings): (TexFault & { source: string })[] {
  return formulasIn(readMarkdown(text, fillings).blocks).flatMap(({ tex, display, source }) => {
    const read = readTex(tex, display);
    return "tag" in read ? [] : { ...read, source };
  });
}

const JOINS: Record<string, string> = { mfrac: "/", msub: "_", msup: "^" };

function linear(node: MathElement | string): string {
  if (typeof node === "string") return node.replace(/[\u2061-\u2064]/g, "");
  const parts = node.children.map(linear);
  const join = JOINS[node.tag];
  if (node.tag === "msqrt") return `√(${parts.join("")})`;
  return join ? parts.map((part) => (/.[-+−/]/.test(part) ? `(${part})` : part)).join(join) : parts.join("");
}

/** One line without markup, for a file's name, a list or a manifest. */
export function plainText(text: string, fillings?: Fillings): string {
  return plainOf(readInline(text, fillings), ({ tex, source }) => {
    const read = readTex(tex, false);
    return "tag" in read ? linear(read) : source;
  });
}
