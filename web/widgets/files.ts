// Files in and out of the page.
import { html, nothing } from "lit";
import { CodetreeError } from "../api/error.js";
import { common } from "../locales/common.js";
import type { Phrase } from "../types/phrase.js";
import type { Content } from "./controls.js";
import type { Env } from "./widget.js";

export function download(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A name that every file system takes, from a title or an identifier. */
export function fileName(text: string): string {
  return (
    text
      .replace(/[^\p{L}\p{N}_-]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "codetree"
  );
}

/** Frames are often refused the clipboard API, and still allowed the older command. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}

/** Refuses a file past the limit before reading it. */
export async function readFile(
  { ct }: Env,
  file: File,
  what: "limit-file" | "limit-container" = "limit-file",
): Promise<Uint8Array<ArrayBuffer> | CodetreeError> {
  const maximum = ct.limits()[what];
  if (file.size > maximum) return new CodetreeError("limit", { what, maximum });
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    return new CodetreeError("unreadable-file", { name: file.name });
  }
}

export function fileButton(
  env: Env,
  onFiles: (files: File[]) => void,
  label: Phrase = common.openFile,
  multiple = false,
): Content {
  if (env.readOnly) return nothing;
  const pick = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    if (field.files?.length) onFiles([...field.files]);
    field.value = "";
  };
  return html`<label class="button file">${env.tr.t(label)}<input type="file" ?multiple=${multiple} @change=${pick} /></label>`;
}

export function dropZone(env: Env, onFiles: (files: File[]) => void, content: Content, look = ""): Content {
  const handle = (event: DragEvent): void => {
    if (env.readOnly || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    (event.currentTarget as HTMLElement).toggleAttribute("data-dragging", event.type === "dragover");
    if (event.type === "drop" && event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
  };
  return html`<div class="drop ${look}" @dragover=${handle} @dragleave=${handle} @drop=${handle}>${content}</div>`;
}

/** A browser leaves the page for a file that is dropped where nothing takes it. */
export function refuseStrayFile(event: DragEvent): void {
  const isPicker = (event.composedPath()[0] as Partial<HTMLInputElement>).type === "file";
  if (event.defaultPrevented || isPicker || !event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  event.dataTransfer.dropEffect = "none";
}
