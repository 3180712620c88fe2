// HTML that carries Codetree elsewhere: snippets, and pages that stand alone.

/** Text for HTML or XML. Controls, which XML cannot hold, become spaces. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

/** An attribute that is undefined or false is left out. */
export function tag(name: string, attributes: Record<string, string | boolean | undefined>, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    typeof value === "string" ? ` ${key}="${escapeMarkup(value)}"` : value ? ` ${key}` : "",
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

export function inlineScript(source: string): string {
  // Either sequence would change where an HTML parser ends the script. They occur only in strings and patterns.
  return tag("script", {}, source.replace(/<(?=!--|\/script)/gi, "\\x3C"));
}

/**
 * Loads the script and shows one element. Editors such as Moodle's delete custom elements but keep scripts, so a
 * script makes it. The snippet is ASCII, for a page in any encoding.
 */
export function scriptSnippet(src: string, name: string, attributes: Parameters<typeof tag>[1]): string {
  const literal = (text: string): string =>
    JSON.stringify(text).replace(/[^ -~]|[<>&]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const lines = [
    `const part = document.createElement(${literal(name)});`,
    ...Object.entries(attributes).flatMap(([key, value]) =>
      value === undefined || value === false
        ? []
        : `part.setAttribute(${literal(key)}, ${literal(value === true ? "" : value)});`,
    ),
    "document.currentScript.before(part);",
  ];
  const loader = tag("script", { src }).replace(/[^ -~]/gu, (sign) => `&#${sign.codePointAt(0)};`);
  // Without the box, a snippet that opens a page would land in its head.
  return tag("div", {}, `\n${loader}\n${tag("script", {}, `{\n${lines.join("\n")}\n}`)}\n`);
}

export function htmlPage(title: string, language: string, body: string): string {
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeMarkup(title)}</title>
<link rel="icon" href="data:,">
</head>
<body>
${body}
</body>
</html>
`;
}
