import { measure } from "../../locales/measure.js";
import { sequences } from "../../locales/sequences.js";
import { terms } from "../../locales/terms.js";
import { type Cargo, type Env, element } from "../../widgets/widget.js";
import type { LabDefinition } from "../lab.js";
import { keptParts, type Parts, PartsLab, withPart } from "../parts.js";
import { attributeSource } from "../shared/source-input.js";
import { receivingTabs } from "./cargo.js";
import "./divergence.js";
import "./entropy.js";
import * as examples from "./examples.js";
import "./hypothesis.js";
import "./joint.js";
import "./lossy.js";
import { type MeasureState, measureSchema } from "./state.js";
import { readTwoLaws } from "./two-laws.js";
import "./typical.js";

const measures: Parts<MeasureState> = {
  label: measure.part,
  schema: measureSchema,
  parts: {
    entropy: { title: terms.entropy, tag: "ct-entropy", examples: examples.entropyExamples },
    divergence: { title: measure.twoLaws, tag: "ct-divergence", examples: examples.lawExamples },
    joint: { title: measure.joint, tag: "ct-joint", examples: examples.jointExamples },
    typical: { title: measure.typical, tag: "ct-typical", examples: examples.typicalExamples },
    lossy: { title: measure.lossy, tag: "ct-lossy", examples: examples.lossyExamples },
    test: { title: measure.test, tag: "ct-hypothesis", examples: examples.testExamples },
  },
};

@element("ct-measure")
export class MeasureLab extends PartsLab<MeasureState> {
  protected readonly definition = measures;
}

const receive = (state: MeasureState, cargo: Cargo, env: Env): MeasureState =>
  receivingTabs(env, cargo).reduce(
    (taken, [tab, changes]) => withPart(measures, env.tr, taken, tab, undefined, changes),
    state,
  );

export const measureLab: LabDefinition<MeasureState> = {
  tag: "ct-measure",
  schema: measureSchema,
  initial: (tr) => withPart(measures, tr, {}, "entropy"),
  // Each part's schema keeps only the reading of `source` that suits it.
  fromAttributes: (state, { method = state.method, source }, env) =>
    withPart(
      measures,
      env.tr,
      state,
      method,
      undefined,
      source === undefined
        ? {}
        : {
            source: attributeSource(env, source),
            table: source,
            rows: readTwoLaws(env, { text: source }).rows ?? [],
            options: undefined,
            pasted: undefined,
            groups: [],
            sequence: "",
          },
    ),
  receive,
  kept: keptParts,
  panels: {
    tabs: measure.part,
    source: measure.inputs,
    plot: sequences.picture,
    figures: terms.figures,
    table: sequences.table,
  },
};
