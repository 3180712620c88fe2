// The site's one blocking script. It fits the pre-rendered first screen to the reader, before that is painted.
import { readStored } from "../hosts/storage.js";
import { languageOf, start } from "../locales/start.js";
import { announce, announceEverywhere, isTooOld, whenParsed } from "./old-browser.js";

const language = languageOf(readStored("language"));
const theme = readStored("theme") ?? "auto";
const showsExample = location.hash.length <= 1 && readStored("lab-1:build") === undefined;
document.documentElement.lang = language;
document.documentElement.setAttribute("data-theme", theme);
// It is hidden until it is known to be the right one, which takes the whole of it to have arrived.
if (!showsExample || language === "fr" || theme !== "auto") document.documentElement.className = "fitting";

new MutationObserver((_changes, observer) => {
  const french = document.getElementById("fr");
  const page = document.querySelector("codetree-page");
  if (!page || !french || !document.querySelector("noscript")) return;
  observer.disconnect();
  const english = page.querySelector(".app");
  if (!showsExample) english?.remove();
  else if (language === "fr" && english) english.outerHTML = french.textContent;
  page.querySelector(".app")?.setAttribute("data-theme", theme);
  document.documentElement.removeAttribute("class");
}).observe(document, { childList: true, subtree: true });

function offerReload(): void {
  if (document.querySelector("[role=alert]")) return;
  const retry = document.createElement("button");
  retry.textContent = start.retry[language === "fr" ? 1 : 0];
  retry.onclick = () => location.reload();
  announce(document.querySelector("codetree-page") ?? document.body, start.pieceFailed).append(" ", retry);
}

if (isTooOld()) announceEverywhere(start.oldBrowser);
else
  addEventListener("error", ({ target }) => (target as Element).className === "start" && whenParsed(offerReload), true);
