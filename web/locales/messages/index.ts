// The sentence for every code that the core, or the code around it, can produce.
import families from "codetree:tasks";
import type { Phrases } from "../../types/phrase.js";
import { exerciseMessages } from "./exercises.js";
import { feedbackMessages } from "./feedback.js";
import { homeworkMessages } from "./homework.js";
import { keyMessages } from "./keys.js";
import { knownMessages } from "./known.js";
import "./labs.js";
import { ruleMessages } from "./rules.js";
import { solutionMessages } from "./solutions.js";

export const messages: Phrases = Object.assign(
  knownMessages,
  homeworkMessages,
  exerciseMessages,
  ruleMessages,
  keyMessages,
  solutionMessages,
  feedbackMessages,
  ...families.map((family) => family.messages),
);
