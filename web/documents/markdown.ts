// A teacher's Markdown as a small tree, which the page and each export lay out in their own way.
// It has no node for raw HTML or for an image, so no layout can let one through.
import { Lexer, type MarkedToken, type Token, Tokenizer } from "marked";
import { parameterNamed } from "../locales/placeholders.js";

export type Inline =
  | { kind: "text" | "code"; text: string }
  | { kind: "break" }
  | { kind: "emphasis" | "strong"; content: Inline[] }
  | { kind: "link"; href: string; content: Inline[] }
  /** `source` is as typed, with its delimiters. */
  | { kind: "math"; tex: string; display: boolean; source: string };

export type Block =
  | { kind: "paragraph"; content: Inline[] }
  | { kind: "heading"; depth: number; content: Inline[] }
  | { kind: "verbatim"; text: string }
  | { kind: "quote"; blocks: Block[] }
  /** An item keeps the number that it was typed with. */
  | { kind: "list"; ordered: boolean; items: { number?: number; blocks: Block[] }[] }
  | { kind: "table"; align: ("left" | "center" | "right" | null)[]; head: Inline[][]; rows: Inline[][][] }
  | { kind: "rule" }
  /** The table or the tree of a placeholder. */
  | { kind: "figure"; name: string };

/** What `{{name}}` stands for. It is never read as Markdown or as TeX. */
export interface Filling {
  text: string;
  /** By default, words. A figure interrupts its paragraph; where it cannot, as in a formula, `text` is used. */
  as?: "code" | "figure";
}

export type Fillings = ReadonlyMap<string, Filling>;

const PLACEHOLDER = /\{\{\s*(?<name>[\p{L}\p{M}\w]+(?:[ -][\p{L}\p{M}\w]+)*)\s*\}\}/gu;

// What Markdown must not see is held aside, and a number between two private characters keeps its place.
const HELD = /\ue000(\d+)\ue001/g;
const TO_HOLD = new RegExp(
  [
    /(?<code>(?<!`)(?<ticks>`+)(?!`).+?(?<!`)\k<ticks>(?!`))/,
    /\$\$(?<display>(?:\\.|[^\\])+?)\$\$|\\\[(?<bracketed>.+?)\\\]|\\\((?<inline>.+?)\\\)/,
    // Pandoc's rule, which leaves prices alone: no space inside the dollars, and no digit just outside them.
    /(?<!\d)\$(?![\s$]|\d[\d.,]*\s+\p{L}{2})(?<dollars>(?:\\.|(?!\n\n)[^\\$])+?)(?<!\s)\$(?!\d)/u,
    // TeX's users do leave such spaces, around what is plainly a formula.
    /(?<!\d\s?)\$ (?=[^$\n]*[\\^_=])(?<spaced>[^$\n]+) \$(?!\d)/,
    /(?<escape>\\[\\$`*{])/,
    PLACEHOLDER,
    // A product, a power and a Kleene star are not emphasis.
    /(?<=[\p{L}\d)])\*(?=[\p{L}\d(])|(?<=\d)\*\*(?=\d)|(?<=[^}]\})\*(?!\*)/u,
    /\[(?=[ xX]\] )|[\ue000\ue001]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gsu",
);

/** Without the constructs that would swallow characters of an ordinary text: `<a>`, `[1]: x`, `~5`, an indent. */
const tokenizer = Object.assign(
  new Tokenizer(),
  Object.fromEntries(["html", "tag", "def", "del", "code", "lheading"].map((name) => [name, () => undefined])),
);

const TEX_NAMES: Record<string, string> = { "\\": "backslash", "^": "asciicircum", "~": "asciitilde" };

function asTex(text: string): string {
  if (/^[\d.,/]+$/.test(text)) return `{${text.replaceAll(",", "{,}")}}`;
  const escaped = text.replace(/[\\^~{}$&#_%]/g, (sign) =>
    TEX_NAMES[sign] ? `\\text${TEX_NAMES[sign]}{}` : `\\${sign}`,
  );
  return `{\\text{${escaped.replace(/([-'`])(?=\1)/g, "$1{}")}}}`;
}

type Piece = Inline | Extract<Block, { kind: "figure" }>;

class Reader {
  /** The placeholders whose data is now in the text. */
  readonly placed = new Set<string>();
  readonly #fillings: Fillings;
  readonly #held: { source: string; groups: Record<string, string | undefined> }[] = [];

  constructor(fillings: Fillings = new Map()) {
    this.#fillings = fillings;
  }

  hold(text: string): string {
    return text.replace(/\r\n?/g, "\n").replace(TO_HOLD, (source: string, ...rest) => {
      const groups = rest.at(-1);
      const keep = (kept: string): string => `\ue000${this.#held.push({ source: kept, groups }) - 1}\ue001`;
      return groups.code ? source.replace(/[\ue000\ue001]/g, keep) : keep(source);
    });
  }

  #typed(text: string): string {
    return text.replace(HELD, (_, place) => this.#held[place]?.source ?? "");
  }

  #named(typed = ""): string {
    return parameterNamed(typed, this.#fillings.keys()) ?? "";
  }

  #filled(text: string, write: (data: string) => string = String): string {
    return text.replace(PLACEHOLDER, (source, typed) => {
      const name = this.#named(typed);
      const filling = this.#fillings.get(name);
      if (filling?.text) this.placed.add(name);
      return filling ? write(filling.text) : source;
    });
  }

  #piece(place: number, takesFigures: boolean): Piece {
    const { source = "", groups = {} } = this.#held[place] ?? {};
    const name = this.#named(groups.name);
    const { display = groups.bracketed, inline = groups.dollars ?? groups.spaced } = groups;
    const tex = display ?? inline;
    if (tex !== undefined)
      return { kind: "math", tex: this.#filled(tex, asTex), display: !!display, source: this.#filled(source) };
    const as = this.#fillings.get(name)?.as;
    if (as !== "figure" || !takesFigures)
      return { kind: as ? "code" : "text", text: groups.escape ? source.slice(1) : this.#filled(source) };
    this.placed.add(name);
    return { kind: "figure", name };
  }

  #pieces(tokens: readonly Token[], takesFigures: boolean): Piece[] {
    const text = (raw: string): Piece[] =>
      raw.split(HELD).flatMap((part, index): Piece[] => {
        if (index % 2 === 1) return [this.#piece(Number(part), takesFigures)];
        return part === "" ? [] : [{ kind: "text", text: part }];
      });
    return (tokens as MarkedToken[]).flatMap((token): Piece[] => {
      switch (token.type) {
        case "em":
        case "strong":
          return [{ kind: token.type === "em" ? "emphasis" : "strong", content: this.inlines(token.tokens) }];
        case "codespan":
          return [{ kind: "code", text: this.#filled(this.#typed(token.text)) }];
        case "br":
          return [{ kind: "break" }];
        case "escape":
          return text(token.text);
        case "link":
          return /^(?:https?:\/\/|mailto:)/i.test(token.href)
            ? [{ kind: "link", href: this.#typed(token.href), content: this.inlines(token.tokens) }]
            : text(token.raw);
        default:
          return text(token.raw);
      }
    });
  }

  inlines(tokens: readonly Token[]): Inline[] {
    return this.#pieces(tokens, false) as Inline[];
  }

  #paragraphs(tokens: readonly Token[]): Block[] {
    const blocks: Block[] = [];
    let content: Inline[] = [];
    const close = (): void => {
      const isSaid = (each: Inline): boolean => each.kind !== "break" && (each.kind !== "text" || /\S/.test(each.text));
      const said = content.slice(content.findIndex(isSaid), content.findLastIndex(isSaid) + 1);
      // The stop that closed a sentence would be left alone under its figure.
      const isStop = blocks.length > 0 && said.length === 1 && /^\s*\.\s*$/.test(plainOf(said));
      if (said.length > 0 && !isStop) blocks.push({ kind: "paragraph", content: said });
      content = [];
    };
    for (const piece of this.#pieces(tokens, true)) {
      const last = content.at(-1);
      if (piece.kind === "figure") {
        close();
        blocks.push(piece);
      } else if (piece.kind === "text" && !last && blocks.length > 0) {
        content.push({ kind: "text", text: piece.text.replace(/^\s*\.\s/, "") });
      } else {
        // A displayed formula has its own line already.
        if (piece.kind === "math" && piece.display && last?.kind === "break") content.pop();
        if (piece.kind !== "break" || last?.kind !== "math" || !last.display) content.push(piece);
      }
    }
    close();
    return blocks;
  }

  blocks(tokens: readonly Token[]): Block[] {
    return (tokens as MarkedToken[]).flatMap((token): Block[] => {
      switch (token.type) {
        case "space":
          return [];
        case "hr":
          return [{ kind: "rule" }];
        case "heading":
          return [{ kind: "heading", depth: token.depth, content: this.inlines(token.tokens) }];
        case "code":
          return [{ kind: "verbatim", text: this.#filled(this.#typed(token.text)) }];
        case "blockquote":
          return [{ kind: "quote", blocks: this.blocks(token.tokens) }];
        case "list": {
          const typed = token.items.map(({ raw }) => Number.parseInt(raw, 10));
          // Markdown's habit of numbering every item 1.
          const counts = typed.every((number) => number === typed[0]);
          const items = token.items.map(({ tokens: inner }, place) => ({
            ...(token.ordered && { number: (typed[place] ?? 1) + (counts ? place : 0) }),
            blocks: this.blocks(inner),
          }));
          return [{ kind: "list", ordered: token.ordered, items }];
        }
        case "table": {
          const cells = (row: { tokens: Token[] }[]): Inline[][] => row.map((cell) => this.inlines(cell.tokens));
          return [{ kind: "table", align: token.align, head: cells(token.header), rows: token.rows.map(cells) }];
        }
        default:
          return this.#paragraphs(("tokens" in token && token.tokens) || [token]);
      }
    });
  }
}

const lexer = (): Lexer => new Lexer({ gfm: true, breaks: true, tokenizer });

/** Nesting so deep that the lexer gives up is left as text. */
function lexed(text: string, lex: (text: string) => Token[]): Token[] {
  try {
    return lex(text);
  } catch {
    return [{ type: "text", raw: text, text }];
  }
}

/** `placed` names the placeholders that were filled. An unknown one stays as typed. */
export function readMarkdown(text: string, fillings?: Fillings): { blocks: Block[]; placed: ReadonlySet<string> } {
  const reader = new Reader(fillings);
  return { blocks: reader.blocks(lexed(reader.hold(text), (held) => lexer().lex(held))), placed: reader.placed };
}

/** For a title or an option, where `1.` and `#` start nothing. */
export function readInline(text: string, fillings?: Fillings): Inline[] {
  const reader = new Reader(fillings);
  return reader.inlines(lexed(reader.hold(text), (held) => lexer().inlineTokens(held)));
}

type Formula = Extract<Inline, { kind: "math" }>;

export function plainOf(content: readonly Inline[], formula = ({ tex }: Formula): string => tex): string {
  const plain = (each: Inline): string => {
    if ("content" in each) return plainOf(each.content, formula);
    return each.kind === "math" ? formula(each) : each.kind === "break" ? " " : each.text;
  };
  return content.map(plain).join("");
}

export function formulasIn(tree: unknown): Formula[] {
  if (typeof tree !== "object" || tree === null) return [];
  return "tex" in tree ? [tree as Formula] : Object.values(tree).flatMap(formulasIn);
}

/** Each name once. In a formula, `{{a}}` with a single letter, or `{{n-1}}`, may be TeX's own braces, and is not listed. */
export function placeholdersIn(text: string): string[] {
  const names = [...text.matchAll(TO_HOLD)].flatMap(([source]) => {
    const inner = [...source.matchAll(PLACEHOLDER)].map(([, name = ""]) => name);
    return /^[$\\]/.test(source) ? inner.filter((name) => /^[^\d -][^ -]+$/.test(name)) : inner;
  });
  return [...new Set(names)];
}
