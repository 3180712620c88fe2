// Adds the sentences that only the whole module can call for.
import { analysisMessages } from "./analysis.js";
import { coderMessages } from "./coders.js";
import { knownMessages } from "./known.js";
import { sequenceMessages } from "./sequences.js";

Object.assign(knownMessages, sequenceMessages, coderMessages, analysisMessages);
