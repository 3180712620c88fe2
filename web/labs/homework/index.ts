import { html } from "lit";
import "../../locales/messages/index.js";
import { newId } from "../../documents/upgrade.js";
import { titleOf } from "../../documents/wording.js";
import { readyAssignments } from "../../homework/ready.js";
import { forgetfulHost } from "../../hosts/work-host.js";
import { homework } from "../../locales/homework.js";
import { teacher } from "../../locales/teacher.js";
import type { Assignment } from "../../types/index.js";
import { element } from "../../widgets/widget.js";
import type { LabDefinition } from "../lab.js";
import { type PartExample, type Parts, PartsLab, withPart } from "../parts.js";
import { answerFor, questionFor } from "./cargo.js";
import "./check.js";
import "./practice.js";
import { type HomeworkState, homeworkSchema } from "./state.js";
import "./student.js";
import "./teacher.js";

const ready: PartExample[] = readyAssignments.map((assignment) => ({
  name: [assignment.title.en, assignment.title.fr],
  state: () => ({ assignment }),
}));

const blank: PartExample = {
  name: teacher.blank,
  state: () => ({
    assignment: {
      codetree: 2,
      id: newId("sheet"),
      questions: [{ id: "q1", task: "huffman" }],
    },
  }),
};

const parts: Parts<HomeworkState> = {
  label: homework.part,
  schema: homeworkSchema,
  parts: {
    practice: {
      title: homework.practice,
      tag: "ct-practice",
      examples: [{ name: homework.practice, state: () => ({ format: 2 }) }],
    },
    check: {
      title: homework.checkMyWork,
      tag: "ct-check",
      examples: [
        {
          name: homework.checkMyWork,
          state: (tr) => ({ question: { task: "huffman", source: tr.typed("A 0.4; B 0.2; C 0.2; D 0.1; E 0.1") } }),
        },
      ],
    },
    assignment: {
      title: homework.assignment,
      tag: "ct-student",
      examples: [{ name: homework.otherAssignment, state: () => ({}) }, ...ready],
    },
    teacher: { title: homework.teacher, tag: "ct-teacher", examples: [blank, ...ready] },
  },
};

@element("ct-homework")
export class HomeworkLab extends PartsLab<HomeworkState> {
  protected readonly definition = parts;
}

/** The assignment that a state of this lab has on show, if any. */
function assignmentOf(state: object | undefined): Assignment | undefined {
  const { method, assignment, teacher } = (state ?? {}) as Partial<HomeworkState>;
  return method === "assignment" ? assignment?.assignment : method === "teacher" ? teacher?.assignment : undefined;
}

export const homeworkLab: LabDefinition<HomeworkState> = {
  tag: "ct-homework",
  schema: homeworkSchema,
  initial: (tr) => withPart(parts, tr, {}, "practice"),
  fromAttributes: (state, { method = state.method }, env) => withPart(parts, env.tr, state, method),
  sheet(state) {
    const assignment = assignmentOf(state);
    return (
      assignment && {
        assignment,
        title: (language) => titleOf(language, assignment),
        preview: (env) =>
          html`<ct-sheet .env=${env} .assignment=${assignment} .makeHost=${() => forgetfulHost}></ct-sheet>`,
      }
    );
  },
  receive: (state, cargo, { tr }) =>
    withPart(parts, tr, state, "check", undefined, {
      question: questionFor(cargo),
      answer: answerFor(cargo),
      setAside: {},
    }),
  // Assignments, their answers and drafts have their own keeping, which the reader can delete.
  kept: ({ method, practice, check }, before) => ({
    method,
    practice: practice ?? before?.practice,
    check: check ?? before?.check,
  }),
  panels: { tabs: homework.part },
};
