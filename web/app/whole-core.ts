// The site's piece that holds the whole core.
export { default as script } from "codetree:worker";
export { wholeModule } from "../api/whole-module.js";
