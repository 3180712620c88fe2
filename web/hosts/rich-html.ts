// A teacher's Markdown as HTML for another site. Formulas are left in `\(…\)`, for that site to typeset.
import { type Block, type Inline, readInline, readMarkdown } from "../documents/markdown.js";
import { readTex } from "../documents/tex.js";
import { escapeMarkup, tag } from "./markup.js";

export interface HtmlWriting {
  /** These escape a text and a formula. */
  text?: (text: string) => string;
  tex?: (tex: string) => string;
  figure?: (name: string) => string;
}

/** The other site's typesetter may trust more than ours, so a text must not look like a formula to it. */
export const inertText = (text: string): string => text.replace(/\\(?=[([]|begin|ref|eqref)|\$(?=\$)/g, "$&\u2060");

const escapedText = (text: string): string => escapeMarkup(inertText(text));

export function inlineHtml(content: readonly Inline[], writing: HtmlWriting = {}): string {
  const { text = escapedText } = writing;
  const write = (each: Inline): string => {
    switch (each.kind) {
      case "text":
        return text(each.text);
      case "code":
        return tag("code", {}, text(each.text));
      case "break":
        return "<br>";
      case "link":
        return tag("a", { href: each.href, rel: "noopener noreferrer" }, inlineHtml(each.content, writing));
      case "math": {
        if (!("tag" in readTex(each.tex, each.display))) return tag("code", {}, text(each.source));
        // A comment ends with its line, and escaping joins the lines.
        const tex = (writing.tex ?? escapeMarkup)(each.tex.replace(/(\\.)|%.*/g, "$1"));
        return each.display ? `\\[${tex}\\]` : `\\(${tex}\\)`;
      }
      default:
        return tag(each.kind === "strong" ? "strong" : "em", {}, inlineHtml(each.content, writing));
    }
  };
  return content.map(write).join("");
}

export function blocksHtml(blocks: readonly Block[], writing: HtmlWriting = {}): string {
  const { text = escapedText, figure = () => "" } = writing;
  const write = (each: Block): string => {
    switch (each.kind) {
      case "paragraph":
      case "heading":
        return tag(each.kind === "heading" ? "h4" : "p", {}, inlineHtml(each.content, writing));
      case "verbatim":
        return tag("pre", {}, each.text.split("\n").map(text).join("<br>"));
      case "quote":
        return tag("blockquote", {}, blocksHtml(each.blocks, writing));
      case "list": {
        const items = each.items.map((item) =>
          tag("li", { value: item.number?.toString() }, blocksHtml(item.blocks, writing)),
        );
        return tag(each.ordered ? "ol" : "ul", {}, items.join(""));
      }
      case "table": {
        const row = (name: string, cells: Inline[][]): string => {
          const style = (column: number): string => `padding:2px 10px;text-align:${each.align[column] ?? "left"}`;
          return tag(
            "tr",
            {},
            cells.map((cell, at) => tag(name, { style: style(at) }, inlineHtml(cell, writing))).join(""),
          );
        };
        return tag(
          "table",
          { border: "1" },
          row("th", each.head) + each.rows.map((cells) => row("td", cells)).join(""),
        );
      }
      case "rule":
        return "<hr>";
      case "figure":
        return figure(each.name);
    }
  };
  return blocks.map(write).join("");
}

export function richHtml(text: string, options: HtmlWriting & { inline?: boolean } = {}): string {
  return options.inline ? inlineHtml(readInline(text), options) : blocksHtml(readMarkdown(text).blocks, options);
}
