/**
 * A script that reads the same in every encoding that a page may have. esbuild escapes strings, but leaves regular
 * expressions and tagged templates, where an escape means the same too unless `source` or `raw` is read.
 * @param {string} script
 * @returns {string}
 */
export function asciiScript(script) {
  // Escapes are matched whole: a backslash before such a sign adds nothing to it, and must not escape the new one.
  return script.replace(/\\[\0-\x7f]|\\?([^\0-\x7f])/g, (whole, sign) =>
    sign === undefined ? whole : `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
