import { strToU8, zipSync } from "fflate";
import { titleOf } from "../documents/wording.js";
import type { Assignment, Language } from "../types/index.js";
import { escapeMarkup, htmlPage, tag } from "./markup.js";

function manifest(id: string, title: string): string {
  const name = escapeMarkup([...title].slice(0, 200).join(""));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="codetree-${id.replace(/[^\w.-]/g, "_")}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="sheet" identifierref="page"><title>${name}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
      <file href="codetree.js"/>
    </resource>
  </resources>
</manifest>
`;
}

/** A SCORM 1.2 zip. It holds the whole app, since a frame of another origin cannot reach the platform. */
export function scormPackage(
  assignment: Assignment,
  language: Language,
  script: string,
  maxGrade?: number,
): Uint8Array<ArrayBuffer> {
  const title = titleOf(language, assignment);
  const sheet = tag("codetree-homework", {
    scorm: true,
    "max-grade": maxGrade?.toString(),
    assignment: JSON.stringify(assignment),
  });
  return zipSync({
    "imsmanifest.xml": strToU8(manifest(String(assignment.id), title)),
    "index.html": strToU8(htmlPage(title, language, `<main>${sheet}</main>\n${tag("script", { src: "codetree.js" })}`)),
    "codetree.js": strToU8(script),
  }) as Uint8Array<ArrayBuffer>;
}
