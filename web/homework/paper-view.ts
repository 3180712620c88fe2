// One student's sheet or key, laid out for the printer.
import { html, nothing } from "lit";
import type { PosedQuestion, Solution } from "../types/index.js";
import { across } from "../widgets/across.js";
import type { Content } from "../widgets/controls.js";
import { richBlocks, richInlines } from "../widgets/rich-text.js";
import type { Env } from "../widgets/widget.js";
import { answerText } from "./answer-editor.js";
import { runView } from "./judgement.js";
import type { Paper, PaperPart } from "./paper.js";
import { LINE_MM, type Room } from "./room.js";
import { paperRuns, solutionTree } from "./solution-parts.js";
import { laidOut } from "./statement.js";
import { treeFigure } from "./tree-figure.js";

function roomView(room: Room): Content {
  if ("headings" in room) return html`<div class="room-table">${across(room.headings, room.columns)}</div>`;
  const label = room.label ? html`<span class="room-label">${room.label}</span>` : nothing;
  // Through the object model, since a content policy may forbid the attribute.
  if ("frame" in room)
    return html`<div class="room-frame" .style=${`height: ${room.frame * LINE_MM}mm`}>${label}</div>`;
  if ("boxes" in room)
    return html`<div class="room-boxes ${room.label ? "beside" : ""}">${label}${room.boxes.map((box) => html`<span class="room-box"><span>${richInlines(box)}</span></span>`)}</div>`;
  return html`<div>${Array.from({ length: room.lines }, (_, line) => html`<div class="room-line">${line === 0 ? label : nothing}</div>`)}</div>`;
}

/** Up to so many leaves, a tree stays readable in half of the line. */
const MOST_LEAVES_BESIDE = 16;

/** The tree comes first, to float beside the steps. */
function keyView(env: Env, question: PosedQuestion, { steps, answer }: Solution): Content {
  const tree = solutionTree(env, question, answer);
  const isSmall = tree !== undefined && tree.symbols.length <= MOST_LEAVES_BESIDE;
  const runs = paperRuns(env, question, steps).map((run) =>
    "rows" in run ? across(run.headings, run.rows) : runView(run),
  );
  return html`<div class="paper-solution ${isSmall ? "small-tree" : ""}">${tree ? treeFigure(env, tree) : nothing}${runs}<div class="paper-answer">${answerText(env, question, answer)}</div></div>`;
}

function partView(env: Env, part: PaperPart): Content {
  const { question, isPart, heading, points, opens, statement, options, rooms, solution } = part;
  const opening = opens
    ? html`<div class="paper-question"><h3 class="paper-exercise">${richInlines(opens.heading)} <span class="hint">(${opens.points})</span></h3>
      ${laidOut(env, opens.statement)}${opens.notes ? html`<p class="hint rules">${opens.notes}</p>` : nothing}</div>`
    : nothing;
  return html`${opening}<div class="paper-question ${isPart ? "paper-part" : ""}">
    <h3 class="run-in">${heading} <span class="hint">(${points})</span></h3>
    ${laidOut(env, statement)}${options.length > 0 ? roomView({ label: "", boxes: options }) : nothing}${rooms.map(roomView)}
  </div>${solution ? keyView(env, question, solution) : nothing}`;
}

/** A table's head is the one thing that every browser repeats on each page. */
export function paperView(env: Env, paper: Paper): Content {
  const row = (content: Content): Content => html`<tr><td class="paper-cell">${content}</td></tr>`;
  return html`<article class="panel paper-sheet"><table role="presentation">
    <thead>${row(html`<div class="paper-head"><span>${paper.plainTitle}</span><b>${paper.student}</b></div>`)}</thead>
    <tbody>${row(html`<h2>${richInlines(paper.title)} <span class="hint">(${paper.points})</span></h2>${richBlocks(paper.instructions)}`)}
      ${paper.parts.map((part) => row(partView(env, part)))}</tbody>
  </table></article>`;
}
