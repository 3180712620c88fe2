import type { Translator } from "../../locales/translator.js";

/** An ISO 8601 time in the reader's language and time zone; empty if there is none. */
export function when({ language }: Translator, time: string | undefined): string {
  const date = new Date(time ?? Number.NaN);
  if (Number.isNaN(date.getTime())) return "";
  return date.toLocaleString(language === "fr" ? "fr" : "en-GB", { dateStyle: "medium", timeStyle: "short" });
}
