// The command that packs an assignment for a platform.
import { readFileSync } from "node:fs";
import { CodetreeError } from "../api/error.js";
import { gradescopeAutograder } from "../hosts/graders.js";
import { scormPackage } from "../hosts/scorm-package.js";
import { openAssignment } from "./assignment.js";
import { type Command, choice } from "./command.js";
import { writeOutput } from "./io.js";
import { siteFolder } from "./serve.js";
import { IDENTITIES } from "./upload.js";

export const exportAssignment: Command = {
  usage: "ASSIGNMENT [--format gradescope|scorm] [--identity email|sid|id|name]",
  summary: "Write a Gradescope autograder, or a SCORM 1.2 package, as a zip.",
  operands: [1, 1],
  options: ["format", "identity"],
  async run(context) {
    const { tr, operands, options, flags } = context;
    const format = choice(context, "format", ["gradescope", "scorm"]);
    const assignment = await openAssignment(context);
    const [fault] = context.ct.review(assignment).faults;
    if (fault) throw new CodetreeError(fault.code, fault);
    const zip =
      format === "scorm"
        ? scormPackage(assignment, tr.language, readFileSync(new URL("codetree.js", siteFolder), "utf8"))
        : gradescopeAutograder(
            assignment,
            readFileSync(new URL(import.meta.url)),
            choice(context, "identity", IDENTITIES),
            tr.language,
          );
    const name =
      options.output ?? (operands[0] === "-" ? "-" : `${operands[0]?.replace(/\.json$/i, "")}-${format}.zip`);
    writeOutput(name, zip, flags.force);
    if (name !== "-") console.error(name);
    return 0;
  },
};
