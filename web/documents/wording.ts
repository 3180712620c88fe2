import type { Assignment, Language, Wording } from "../types/index.js";
import { plainText } from "./tex.js";

/** A teacher's text in the reader's language, or else in the other. */
export function wordingIn(language: Language, wording: Wording | undefined): string {
  const text =
    typeof wording === "object" && wording !== null ? wording[language] || wording.en || wording.fr : wording;
  return typeof text === "string" ? text : "";
}

/** Without its markup. */
export function titleOf(language: Language, assignment: Assignment): string {
  return plainText(wordingIn(language, assignment.title)) || String(assignment.id);
}
