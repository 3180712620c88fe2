// The site's piece that holds the whole core, and what shows its results.
import "../locales/messages/labs.js";
import "../widgets/chart.js";

export { default as script } from "codetree:worker";
export { wholeModule } from "../api/whole-module.js";
