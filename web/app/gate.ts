// The site's one blocking script. It follows the pre-rendered first screen, and fits it to the reader before it is painted.
import { readStored } from "../hosts/storage.js";
import { languageOf, start } from "../locales/start.js";
import { takeInput } from "./early-input.js";
import { announce, announceEverywhere, isTooOld, whenParsed } from "./old-browser.js";

/** Until then the page may well be live, and painting the example first would put that off by a third. */
const EXAMPLE_DUE_MILLISECONDS = 300;

const root = document.documentElement;
const page = document.querySelector("codetree-page") ?? document.body;
const language = languageOf(readStored("language"));
const theme = readStored("theme") ?? "auto";

function loadingNotice(): Element {
  const notice = document.createElement("p");
  notice.className = "app loading";
  notice.setAttribute("role", "status");
  notice.setAttribute("data-theme", theme);
  notice.textContent = start.loading[language === "fr" ? 1 : 0];
  return notice;
}

function fitExample(): void {
  const english = page.querySelector(".app");
  if (location.hash.length > 1 || readStored("lab-1:build") !== undefined) english?.replaceWith(loadingNotice());
  else if (language === "fr" && english) english.outerHTML = document.getElementById("fr")?.textContent ?? "";
  page.querySelector(".app")?.setAttribute("data-theme", theme);
}

function offerReload(): void {
  const retry = document.createElement("button");
  retry.textContent = start.retry[language === "fr" ? 1 : 0];
  retry.onclick = () => location.reload();
  page.querySelector(".loading")?.remove();
  announce(page, start.pieceFailed).append(" ", retry);
}

function awaitScripts(): void {
  const wait = EXAMPLE_DUE_MILLISECONDS - performance.now();
  const showExample = (): void => root.classList.remove("racing");
  const timer = setTimeout(showExample, wait);
  root.classList.toggle("racing", wait > 0);
  whenParsed(() => {
    clearTimeout(timer);
    if (globalThis.codetreeFirstModule && customElements.get("codetree-page")) return;
    showExample();
    offerReload();
  });
}

root.lang = language;
root.setAttribute("data-theme", theme);
fitExample();
if (isTooOld()) {
  page.querySelector(".loading")?.remove();
  announceEverywhere(start.oldBrowser);
} else {
  for (const example of Array.from(page.querySelectorAll(".app"))) takeInput(example, loadingNotice());
  awaitScripts();
}
