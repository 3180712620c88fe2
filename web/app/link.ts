// The state in a URL's fragment: `v1.` and the packed JSON of a Snapshot.
import * as v from "valibot";
import { CodetreeError } from "../api/error.js";
import { pack, unpack } from "../api/packing.js";
import type { Codetree } from "../types/index.js";
import { labs, labTitles } from "./labs.js";

const VERSION = 1;

const snapshotSchema = v.object({
  lab: v.string(),
  state: v.optional(v.looseObject({})),
  /** These three are left out until someone chooses. */
  language: v.optional(v.picklist(["en", "fr"])),
  theme: v.optional(v.picklist(["light", "dark"])),
  fractions: v.optional(v.boolean()),
  /** For a frame: no site header, and perhaps only some panels. */
  embed: v.optional(v.boolean()),
  panels: v.optional(v.array(v.string())),
  readOnly: v.optional(v.boolean()),
});

export type Snapshot = Omit<v.InferOutput<typeof snapshotSchema>, "state"> & { state?: object };

export function writeFragment(snapshot: Snapshot): string {
  return `v${VERSION}.${pack(snapshot)}`;
}

/**
 * Takes a whole link or its fragment. A lab's bare name, as in `#inspect`, opens that lab. The state of a lab
 * that has not loaded cannot be checked, and is left out.
 */
export function readFragment(ct: Codetree, link: string): Snapshot {
  const fragment = link.slice(link.indexOf("#") + 1).replace(/%(?:20|0A|0D)/gi, "");
  if (Object.hasOwn(labTitles, fragment)) return { lab: fragment };
  const [, version, packed] = /^v(\d+)\.([\s\S]*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new CodetreeError("newer-format", { version });
  const snapshot = v.safeParse(snapshotSchema, unpack(packed ?? "", ct.limits()["limit-unpacked"], "broken-link"));
  if (!snapshot.success || !Object.hasOwn(labTitles, snapshot.output.lab)) throw new CodetreeError("broken-link");
  const lab = labs[snapshot.output.lab];
  if (snapshot.output.state === undefined) return snapshot.output;
  if (!lab) return { ...snapshot.output, state: undefined };
  const state = v.safeParse(lab.schema, snapshot.output.state);
  if (!state.success) throw new CodetreeError("broken-link");
  return { ...snapshot.output, state: state.output };
}
