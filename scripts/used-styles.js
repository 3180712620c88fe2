const KEYFRAME = /^(?:from|to|[\d.]+%)$/;

/**
 * The rules of a minified sheet that may apply to some markup: the selectors whose classes it has, kept within `host`.
 * @param {string} markup
 * @param {string} sheet written for a shadow root
 * @param {string} host a selector
 * @returns {string}
 */
export function stylesFor(markup, sheet, host) {
  const classes = new Set([...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, names = ""]) => names.split(/\s+/)));
  const brackets = /\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]/g;
  const mayApply = (/** @type {string} */ selector) =>
    [...selector.replace(brackets, "").matchAll(/\.([a-z][\w-]*)/gi)].every(([, name = ""]) => classes.has(name));
  const selector = new RegExp(`(?:${brackets.source}|[^,])+`, "g");
  return sheet.replace(/(?<=^|[{}])([^{}]+)(\{[^{}]*\})/g, (_, /** @type {string} */ selectors, declarations) => {
    const kept = (selectors.match(selector) ?? []).filter(mayApply);
    const scoped = kept.map((each) => (each === ":host" ? host : KEYFRAME.test(each) ? each : `${host} ${each}`));
    return kept.length > 0 ? scoped.join() + declarations : "";
  });
}
