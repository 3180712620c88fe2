// codetree.js: defines the elements, and one global, `Codetree`.
import version from "codetree:version";
import { CodetreeError, load } from "../api/index.js";
import "./homework-element.js";
import "./page.js";

if (!("Codetree" in globalThis) || (globalThis as { Codetree?: unknown }).Codetree instanceof Element) {
  Object.assign(globalThis, { Codetree: { load, CodetreeError, version } });
}
