// Results for autograders, and a ready Gradescope autograder.
import { strToU8, zipSync } from "fflate";
import { CodetreeError } from "../api/error.js";
import { toFileText } from "../documents/files.js";
import { homework } from "../locales/homework.js";
import { taskName } from "../locales/task-words.js";
import type { Translator } from "../locales/translator.js";
import type { Assignment, Mark, QuestionMark } from "../types/index.js";

/** A mark, or why the upload could not be marked. `withheld` hides it until the teacher publishes. */
export type Outcome = { mark: Mark; withheld: boolean } | { failure: string };

export function questionName(tr: Translator, { id, task }: QuestionMark, name = id): string {
  return `${name}. ${taskName(tr, task)}`;
}

export function feedbackText(tr: Translator, { verdict, feedback }: QuestionMark): string {
  return [`${tr.message({ code: verdict })}.`, ...feedback.map((message) => tr.message(message))].join(" ");
}

function notesText(tr: Translator, { notes, pending }: Mark): string {
  const waiting = pending > 0 ? [tr.t(homework.pendingScore, { count: pending })] : [];
  return [...notes.map((note) => tr.message(note)), ...waiting].join("\n");
}

/** Every text is marked as plain, since Gradescope would render it as HTML. */
export function gradescopeResults(tr: Translator, outcome: Outcome): object {
  const formats = { output_format: "text", test_output_format: "text", test_name_format: "text" };
  if ("failure" in outcome) return { score: 0, output: outcome.failure, ...formats, tests: [] };
  const { mark, withheld } = outcome;
  const tests = mark.questions.map((question) => ({
    name: questionName(tr, question),
    score: question.points,
    max_score: question.maxPoints,
    ...(question.verdict !== "to-mark" && { status: question.verdict === "correct" ? "passed" : "failed" }),
    output: feedbackText(tr, question),
    visibility: withheld ? "after_published" : "visible",
  }));
  return { score: mark.points, output: notesText(tr, mark), ...formats, tests };
}

export function prairieLearnResults(tr: Translator, outcome: Outcome): object {
  if ("failure" in outcome) return { gradable: false, format_errors: [outcome.failure] };
  const { mark, withheld } = outcome;
  const tests = mark.questions.map((question) => ({
    name: questionName(tr, question),
    points: question.points,
    max_points: question.maxPoints,
    output: feedbackText(tr, question),
  }));
  return { gradable: true, score: mark.score, output: notesText(tr, mark), tests: withheld ? [] : tests };
}

interface PlatformData {
  users?: (Record<string, unknown> | null)[];
  params?: { student?: unknown };
}

function identitiesIn(json: string, name: string, find: (data: PlatformData) => unknown[]): [string, ...string[]] {
  let found: unknown[];
  try {
    found = find(JSON.parse(json));
  } catch {
    found = [];
  }
  const [first, ...others] = found.flatMap((each) =>
    typeof each === "number" || (typeof each === "string" && each.trim() !== "") ? String(each) : [],
  );
  if (first === undefined) throw new CodetreeError("no-platform-identity", { name });
  return [first, ...others];
}

/** Every member of the group, from submission_metadata.json. `field` is `email`, `sid`, `id` or `name`. */
export function gradescopeIdentities(metadata: string, field: string): [string, ...string[]] {
  return identitiesIn(metadata, `users[].${field}`, ({ users = [] }) => users.map((user) => user?.[field]));
}

/** PrairieLearn's data.json names no user, so the question's server.py sets this parameter, which students cannot. */
export function prairieLearnIdentities(data: string): [string, ...string[]] {
  return identitiesIn(data, "params.student", ({ params }) => [params?.student]);
}

const SETUP = `#!/usr/bin/env bash
# The marker needs Node 20, which is newer than the base image's own.
set -euo pipefail
if ! node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then
  apt-get update
  apt-get install -y npm
  npm install --prefix /autograder/runtime node@20
fi
`;

/** `command` is the text of the codetree command, which needs nothing beside it. `identity` is one of a fixed few. */
export function gradescopeAutograder(
  assignment: Assignment,
  command: Uint8Array,
  identity: "email" | "sid" | "id" | "name",
  language: "en" | "fr",
): Uint8Array {
  const run = `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
export PATH="$PWD/runtime/node_modules/.bin:$PATH"
mkdir -p results
exec node source/codetree.mjs mark source/assignment.json submission --format gradescope --language ${language} \\
  --metadata submission_metadata.json --identity ${identity} --output results/results.json --force
`;
  const executable = { os: 3, attrs: 0o100755 << 16 };
  return zipSync({
    "setup.sh": [strToU8(SETUP), executable],
    run_autograder: [strToU8(run), executable],
    "assignment.json": strToU8(toFileText(assignment)),
    "codetree.mjs": command,
  });
}
