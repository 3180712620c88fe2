/**
 * The rules of a minified sheet that may apply to some markup: those with a selector whose classes it has.
 * @param {string} markup
 * @param {string} sheet
 * @returns {string}
 */
export function stylesFor(markup, sheet) {
  const classes = new Set([...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, names = ""]) => names.split(/\s+/)));
  const mayApply = (/** @type {string} */ selectors) =>
    selectors
      .replace(/\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]/g, "")
      .split(",")
      .some((selector) => [...selector.matchAll(/\.([a-z][\w-]*)/gi)].every(([, name = ""]) => classes.has(name)));
  return sheet.replace(/(?<=^|[{}])([^{}]+)\{[^{}]*\}/g, (rule, selectors) => (mayApply(selectors) ? rule : ""));
}
