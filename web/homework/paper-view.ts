// One student's sheet or key, laid out for the printer.
import { html, nothing } from "lit";
import { across } from "../widgets/across.js";
import type { Content } from "../widgets/controls.js";
import { richBlocks, richInlines } from "../widgets/rich-text.js";
import type { Env } from "../widgets/widget.js";
import { solutionView } from "./judgement.js";
import type { Paper, PaperPart } from "./paper.js";
import { LINE_MM, optionsOf, type Room, roomFor } from "./room.js";
import { exerciseHeading, exerciseStatement, statement } from "./statement.js";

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

function partView(env: Env, { questions }: Paper, part: PaperPart): Content {
  const { question, exercise, heading, points, opens, solution } = part;
  const options = optionsOf(env, question);
  const rooms = solution && options.length === 0 ? [] : roomFor(env, question, options);
  const opening = opens
    ? html`<div class="paper-question"><h3 class="paper-exercise">${exerciseHeading(env, opens.number, opens.exercise, questions)} <span class="hint">(${opens.points})</span></h3>
      ${exerciseStatement(env, opens.exercise, questions)}</div>`
    : nothing;
  return html`${opening}<div class="paper-question ${exercise ? "paper-part" : ""}">
    <h3>${heading} <span class="hint">(${points})</span></h3>
    ${statement(env, question, questions, exercise)}${rooms.map(roomView)}
    ${solution ? html`<div class="paper-solution">${solutionView(env, question, solution)}</div>` : nothing}
  </div>`;
}

/** A table's head is the one thing that every browser repeats on each page. */
export function paperView(env: Env, paper: Paper): Content {
  const row = (content: Content): Content => html`<tr><td class="paper-cell">${content}</td></tr>`;
  return html`<article class="panel paper-sheet"><table role="presentation">
    <thead>${row(html`<div class="paper-head"><span>${paper.plainTitle}</span><b>${paper.student}</b></div>`)}</thead>
    <tbody>${row(html`<h2>${richInlines(paper.title)} <span class="hint">(${paper.points})</span></h2>${richBlocks(paper.instructions)}`)}
      ${paper.parts.map((part) => row(partView(env, paper, part)))}</tbody>
  </table></article>`;
}
