// The command that packs an assignment for a platform, or sets it for paper.
import { readFileSync } from "node:fs";
import { CodetreeError } from "../api/error.js";
import { moodleBank, needingScorm, shortOfVariants, VARIANTS } from "../homework/moodle-bank.js";
import { paperOf, studentsIn } from "../homework/paper.js";
import { papersToLatex } from "../homework/paper-latex.js";
import { gradescopeAutograder } from "../hosts/graders.js";
import { scormPackage } from "../hosts/scorm-package.js";
import { paper } from "../locales/paper.js";
import type { Assignment } from "../types/index.js";
import { openAssignment } from "./assignment.js";
import { type Command, type Context, choice, printable, wholeNumber } from "./command.js";
import { readText, writeOutput } from "./io.js";
import { siteFolder } from "./serve.js";
import { IDENTITIES } from "./upload.js";

function bankFile(context: Context, assignment: Assignment): string {
  const { ct, tr } = context;
  const variants = wholeNumber(context, "variants", 1, VARIANTS.most) ?? VARIANTS.usual;
  const bank = ct.questionBank(assignment, { variants });
  for (const line of [
    ...needingScorm(tr, bank, assignment.questions),
    ...shortOfVariants(tr, bank, variants, assignment.questions),
  ])
    console.error(printable(line));
  return moodleBank(context, assignment, bank);
}

function scormFile(context: Context, assignment: Assignment): Uint8Array {
  const script = readFileSync(new URL("codetree.js", siteFolder), "utf8");
  return scormPackage(assignment, context.tr.language, script, wholeNumber(context, "max-grade", 1, 100));
}

function autograderFile(context: Context, assignment: Assignment): Uint8Array {
  const command = readFileSync(new URL(import.meta.url));
  return gradescopeAutograder(assignment, command, choice(context, "identity", IDENTITIES), context.tr.language);
}

async function latexFile(context: Context, assignment: Assignment): Promise<string> {
  const { ct, options, flags } = context;
  if (options.students === undefined) throw new CodetreeError("missing-option", { name: "--students" });
  const students = studentsIn(await readText(ct, options.students));
  if (students.length === 0)
    throw new CodetreeError("file-failed", { name: options.students, cause: context.tr.t(paper.noStudents) });
  const kind = flags.key ? "key" : flags.plain ? "plain" : "sheets";
  const papers = students.map((student) => paperOf(context, assignment, student, kind));
  return papersToLatex(context, papers);
}

const FORMATS = {
  gradescope: { make: autograderFile, ending: "gradescope.zip" },
  scorm: { make: scormFile, ending: "scorm.zip" },
  "moodle-xml": { make: bankFile, ending: "moodle.xml" },
  latex: { make: latexFile, ending: "sheets.tex" },
};

/** Passing over one of these would give other grades or questions than were asked for. */
const FORMAT_OF_OPTION = {
  "max-grade": "scorm",
  variants: "moodle-xml",
  students: "latex",
  key: "latex",
  plain: "latex",
};

export const exportAssignment: Command = {
  usage:
    "ASSIGNMENT [--format gradescope|scorm|moodle-xml|latex] [--identity email|sid|id|name] [--max-grade N] [--variants N] [--students FILE] [--plain] [--key]",
  summary:
    "Write a Gradescope autograder, a SCORM 1.2 package, a Moodle question bank, or sheets in LaTeX.\n--max-grade is the SCORM activity's maximum grade, 1 to 100.\n--variants is how many of each question the bank holds: 1 to 200, by default 20.\n--students lists who gets a sheet, one identifier to a line; --plain leaves no room for answers; --key writes their answer keys instead.",
  operands: [1, 1],
  options: ["format", "identity", "max-grade", "variants", "students"],
  flags: ["key", "plain"],
  async run(context) {
    const { operands, options, flags } = context;
    const format = choice(context, "format", ["gradescope", "scorm", "moodle-xml", "latex"]);
    for (const [option, needed] of Object.entries(FORMAT_OF_OPTION)) {
      if ((options[option] ?? flags[option]) !== undefined && format !== needed)
        throw new CodetreeError("option-needs-format", { name: `--${option}`, format: needed });
    }
    const assignment = await openAssignment(context);
    const [fault] = context.ct.review(assignment).faults;
    if (fault) throw new CodetreeError(fault.code, fault);
    const { make, ending: usual } = FORMATS[format];
    const ending = flags.key ? "key.tex" : usual;
    const name = options.output ?? (operands[0] === "-" ? "-" : `${operands[0]?.replace(/\.json$/i, "")}-${ending}`);
    writeOutput(name, await make(context, assignment), flags.force);
    if (name !== "-") console.error(name);
    return 0;
  },
};
