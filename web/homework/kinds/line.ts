// Data that is shown on one line, after its name.
import { visible } from "../../locales/signs.js";
import { captioned } from "../../widgets/across.js";
import { dataField } from "./data-field.js";
import type { Kind } from "./kind.js";
import { shortField } from "./setting.js";

function line<Posed>(edit: Kind["edit"], write: (value: Posed) => string): Kind<Posed> {
  return { edit, slot: write, show: (value, { tr, words }) => captioned(tr.t(words.label), write(value)) };
}

const listed = (items: Iterable<string>): string => Array.from(items, visible).join(", ");

/** Every character is a symbol. */
export const text = line(dataField("abaabab"), visible);
/** Symbols of a source, which spaces may only set apart. */
export const message = line(dataField("abaabab"), (typed: string) =>
  typed.trim() === typed ? typed.split(" ").map(visible).join(" ") : visible(typed),
);
export const symbol: Kind<string> = { edit: shortField, slot: visible };
export const alphabet = line<string>(shortField, listed);
export const dictionary = line<string[]>(dataField("aa, ab, b"), listed);
export const digits = line(dataField("01011"), String);
export const pairs = line(dataField("(0,a) (1,b)"), String);
export const triples = line(dataField("(0,0,a) (1,2,b)"), String);
export const indices = line(dataField("0 1 2 4"), (numbers: number[]) => numbers.join(" "));
