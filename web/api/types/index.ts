export type * from "./analysis.js";
export type * from "./codes.js";
export type * from "./codetree.js";
export type * from "./common.js";
export type * from "./files.js";
export type * from "./homework.js";
export type * from "./measures.js";
export type * from "./sequences.js";
