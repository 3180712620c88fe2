import { outlineOf, readAssignment } from "../documents/files.js";
import type { Assignment } from "../types/index.js";
import { type Context, warn } from "./command.js";
import { readText } from "./io.js";

export async function openAssignment(context: Context): Promise<Assignment> {
  const { ct, operands } = context;
  const assignment = readAssignment(ct, await readText(ct, operands[0] ?? "-"));
  warn(context, outlineOf(ct, assignment).notes);
  return assignment;
}
