// Draws the site's first screen into index.html, by running the site's own first script in an emulated page.
// Usage: node scripts/first-screen.js < JSON of the page's `styles` and the packed first `module`
import { readFileSync, writeFileSync } from "node:fs";
import { Window } from "happy-dom";
import { stylesFor } from "./used-styles.js";

/** The tree is laid out for a multiple of 40 px, so one of these is the very picture that the page will draw. */
const TREE_WIDTHS = Array.from({ length: 22 }, (_, step) => 240 + 40 * step);

/** @type {{styles: string, module: string}} */
const given = JSON.parse(readFileSync(0, "utf8"));

const emulated = new Window({ url: "http://localhost/" });
let treeWidth = 600;
Object.defineProperty(emulated.HTMLElement.prototype, "clientWidth", { get: () => treeWidth });
for (const name of Object.getOwnPropertyNames(emulated)) {
  if (!(name in globalThis) || /Event|^navigator$|Storage$/.test(name))
    Object.defineProperty(globalThis, name, { value: Reflect.get(emulated, name), configurable: true, writable: true });
}
Object.assign(globalThis, { addEventListener() {}, removeEventListener() {}, requestIdleCallback() {} });
// The script sees a browser that can run it, and fetches nothing more.
Object.assign(globalThis, { CSS: { supports: () => true } });
Object.defineProperty(document.head, "append", { value() {} });
document.body.append(Object.assign(document.createElement("div"), { id: "module", textContent: given.module }));
for (const name of ["early", "start"]) new Function(readFileSync(`dist/site/${name}.js`, "utf8"))();

/** @returns {Promise<unknown>} */
const nextFrame = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

/** @type {Map<string, string>} Classes stand for `style` attributes, which a content policy forbids. */
const styleClasses = new Map();

/**
 * @param {Element} live
 * @returns {string} a copy that takes no input, under tags that no script will define; in ASCII, which parses faster
 */
function stillCopy(live) {
  for (const field of live.querySelectorAll("input")) {
    field.setAttribute("value", field.value);
    field.toggleAttribute("checked", field.checked);
    field.setAttribute("readonly", "");
  }
  for (const area of live.querySelectorAll("textarea")) {
    area.textContent = area.value;
    area.setAttribute("readonly", "");
  }
  for (const styled of live.querySelectorAll("[style]")) {
    const style = styled.getAttribute("style") ?? "";
    styleClasses.set(style, styleClasses.get(style) ?? `style-${styleClasses.size}`);
    styled.setAttribute("class", `${styled.getAttribute("class") ?? ""} ${styleClasses.get(style)}`);
    styled.removeAttribute("style");
  }
  return live.outerHTML
    .replace(/<!--.*?-->/g, "")
    .replace(/(<\/?)ct-/g, "$1still-")
    .replace(/\n\s+/g, "\n")
    .replace(/[^\0-\x7f]/gu, (sign) => `&#${sign.codePointAt(0)};`);
}

/**
 * @param {Element} picture
 * @returns {string} all but the offset that centres it
 */
const drawingOf = (picture) =>
  picture.getAttribute("height") + picture.innerHTML.replace(/translate\([^)]*\) (?=scale\([^)]*\)")/, "");

/**
 * @param {Element} tree
 * @returns {Promise<Element[]>} its picture at each width where that changes
 */
async function picturesOf(tree) {
  const inputs = [...Reflect.get(tree.constructor, "elementProperties")].filter(([, { state }]) => !state);
  const pictures = [];
  for (treeWidth of TREE_WIDTHS) {
    const copy = Object.assign(
      document.createElement("ct-tree"),
      Object.fromEntries(inputs.map(([name]) => [name, Reflect.get(tree, name)])),
    );
    document.body.append(copy);
    await Reflect.get(copy, "updateComplete");
    const picture = /** @type {Element} */ (copy.querySelector("svg.tree"));
    copy.remove();
    if (pictures.length > 0 && drawingOf(picture) === drawingOf(/** @type {Element} */ (pictures.at(-1)))) continue;
    picture.setAttribute("data-width", String(treeWidth));
    pictures.push(picture);
  }
  return pictures;
}

/**
 * @param {string} language
 * @returns {Promise<string>}
 */
async function firstScreen(language) {
  localStorage.setItem("codetree:language", language);
  const page = document.body.appendChild(document.createElement("codetree-page"));
  const find = (/** @type {string} */ selector) => page.shadowRoot?.querySelector(selector);
  for (const deadline = Date.now() + 60_000; !find(".figure"); await nextFrame())
    if (Date.now() > deadline) throw new Error("The first screen was not drawn.");
  await nextFrame();
  const [app, tree] = [find(".app"), find("ct-tree")];
  if (!app || !tree) throw new Error("The first screen has no tree.");
  tree.querySelector("svg.tree")?.replaceWith(...(await picturesOf(tree)));
  // Nothing lies under it, so it can come later and move nothing.
  find(".area.below")?.replaceChildren();
  app.setAttribute("aria-disabled", "true");
  const markup = stillCopy(app);
  page.remove();
  return markup;
}

const [english, french] = [await firstScreen("en"), await firstScreen("fr")];
const template = readFileSync("web/site/index.html", "utf8");
writeFileSync(
  "dist/site/index.html",
  template
    .replace("</codetree-page>", (end) => english + end)
    .replace('type="text/plain">', (start) => start + french)
    .replace('octet-stream">', (start) => start + given.module),
);

const styles = given.styles.replace(/(?<![\w-])ct-/g, "still-");
const widthRules = Object.entries({ en: english, fr: french }).flatMap(([language, markup]) => {
  const widths = [...markup.matchAll(/data-width="(\d+)"/g)].map(([, width]) => width);
  return widths.map((width, index) => {
    const outside = [index > 0 && `(width<${width}px)`, widths[index + 1] && `(width>=${widths[index + 1]}px)`];
    return `@container tree ${outside.filter(Boolean).join(" or ")}{codetree-page .tree[data-width="${width}"]:lang(${language}){display:none}}`;
  });
});
writeFileSync(
  "dist/site/first.css",
  [
    readFileSync("web/site/first.css", "utf8"),
    stylesFor(english + french, styles, "codetree-page"),
    "still-tree{container:tree/inline-size}",
    ...widthRules,
    ...[...styleClasses].map(([style, name]) => `codetree-page .app .${name}.${name}{${style}}`),
  ].join("\n"),
);
process.exit();
