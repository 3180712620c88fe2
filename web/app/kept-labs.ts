// Each lab's last state, in local storage. The 1 in the key is the format's version.
import * as v from "valibot";
import { forget, readStoredJson, store } from "../hosts/storage.js";
import type { LabDefinition } from "../labs/lab.js";
import { afterPaint } from "../widgets/later.js";

/** Local storage is small, and a student's answers may be waiting in it. */
const MOST_CHARACTERS = 250_000;

const keyOf = (lab: string): string => `lab-1:${lab}`;

function read(lab: string, { schema }: LabDefinition): object | undefined {
  const parsed = v.safeParse(schema, readStoredJson(keyOf(lab)));
  return parsed.success ? parsed.output : undefined;
}

export class KeptLabs {
  readonly #found = new Map<string, object | undefined>();
  readonly #waiting = new Map<string, [LabDefinition, object]>();

  /** As this visit first found it, so that Back returns to what was on show. */
  found(lab: string, definition: LabDefinition): object | undefined {
    if (!this.#found.has(lab)) this.#found.set(lab, read(lab, definition));
    return this.#found.get(lab);
  }

  keep(lab: string, definition: LabDefinition, state: object): void {
    this.found(lab, definition);
    this.#waiting.set(lab, [definition, state]);
    afterPaint(this.flush);
  }

  readonly flush = (): void => {
    for (const [lab, [definition, state]] of this.#waiting) {
      const text = JSON.stringify(definition.kept?.(state, read(lab, definition)) ?? state);
      // An older state must not come back as if it were the last.
      if (text.length > MOST_CHARACTERS || !store(keyOf(lab), text)) forget(keyOf(lab));
    }
    this.#waiting.clear();
  };
}
