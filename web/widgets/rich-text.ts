// A teacher's Markdown and TeX, laid out for the page.
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Block, type Fillings, type Inline, readInline, readMarkdown } from "../documents/markdown.js";
import { type MathElement, readTex } from "../documents/tex.js";
import { withFixedSpaces } from "../locales/signs.js";
import type { Content } from "./controls.js";

function mathNode({ tag, attributes, style, children }: MathElement): MathMLElement {
  const node = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  Object.assign(node.style, style);
  node.append(...children.map((child) => (typeof child === "string" ? child : mathNode(child))));
  return node;
}

function inline(each: Inline): Content {
  switch (each.kind) {
    case "text":
      return each.text;
    case "code":
      return html`<code>${each.text}</code>`;
    case "break":
      return html`<br>`;
    case "emphasis":
      return html`<em>${richInlines(each.content)}</em>`;
    case "strong":
      return html`<strong>${richInlines(each.content)}</strong>`;
    case "link":
      return html`<a href=${each.href} target="_blank" rel="noopener noreferrer">${richInlines(each.content)}</a>`;
    case "math":
      return html`${guard([each.source], () => {
        const read = readTex(each.tex, each.display);
        if (!("tag" in read)) return html`<code class="bad-tex">${each.source}</code>`;
        // A wide formula scrolls, which the keyboard must be able to do.
        return each.display
          ? html`<span class="tex displayed" tabindex="0">${mathNode(read)}</span>`
          : html`<span class="tex">${mathNode(read)}</span>`;
      })}`;
  }
}

export function richInlines(content: readonly Inline[]): Content {
  // A line could break between a formula and the comma after it.
  const stopAfter = (place: number): string => {
    const [each, next] = [content[place], content[place + 1]];
    return (
      (each?.kind === "math" && !each.display && next?.kind === "text" && /^\s?[.,;:!?)]+/.exec(next.text)?.[0]) || ""
    );
  };
  return content.map((each, place) => {
    if (each.kind === "text") return withFixedSpaces(each.text.slice(stopAfter(place - 1).length));
    return stopAfter(place) ? html`<span class="tex-and-stop">${inline(each)}${stopAfter(place)}</span>` : inline(each);
  });
}

type Figures = (name: string) => Content;

function block(each: Block, figure: Figures): Content {
  const inner = (blocks: Block[]): Content => blocks.map((child) => block(child, figure));
  switch (each.kind) {
    case "paragraph":
      return html`<p>${richInlines(each.content)}</p>`;
    // One level under the card's own, whatever was typed, so that the page's outline has no gap.
    case "heading":
      return html`<h3 class=${each.depth > 2 ? "minor" : ""}>${richInlines(each.content)}</h3>`;
    case "verbatim":
      return html`<pre>${each.text}</pre>`;
    case "quote":
      return html`<blockquote>${inner(each.blocks)}</blockquote>`;
    case "list": {
      const items = each.items.map(({ number, blocks }) => html`<li value=${number ?? nothing}>${inner(blocks)}</li>`);
      return each.ordered ? html`<ol>${items}</ol>` : html`<ul>${items}</ul>`;
    }
    case "table": {
      const side = (column: number): string => `to-${each.align[column] ?? "left"}`;
      const cell = (content: Inline[], column: number): Content =>
        html`<td class=${side(column)}>${richInlines(content)}</td>`;
      const heading = (content: Inline[], column: number): Content =>
        content.length > 0
          ? html`<th scope="col" class=${side(column)}>${richInlines(content)}</th>`
          : cell([], column);
      return html`<div class="typed-table" tabindex="0"><table><thead><tr>${each.head.map(heading)}</tr></thead>
        <tbody>${each.rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>`;
    }
    case "rule":
      return html`<hr>`;
    case "figure":
      return figure(each.name);
  }
}

export function richBlocks(blocks: readonly Block[], figure: Figures = () => nothing): Content {
  return blocks.length > 0 ? html`<div class="rich">${blocks.map((each) => block(each, figure))}</div>` : nothing;
}

/** With `inline`, it fits in a heading or a label. */
export function richText(text: string, options: { inline?: boolean; fillings?: Fillings } = {}): Content {
  return options.inline
    ? richInlines(readInline(text, options.fillings))
    : richBlocks(readMarkdown(text, options.fillings).blocks);
}
