import type { Exact, Language } from "../types/common.js";
import type { Message } from "../types/message.js";
import type { Phrase, Phrases } from "../types/phrase.js";
import { knownMessages as messages, places, remedies } from "./messages/known.js";
import {
  formatDecimal,
  formatFromLog10,
  formatNearOne,
  formatNumber,
  SHOWN_DECIMALS,
  terminatingDecimal,
} from "./numbers.js";
import { legible, visible, withFixedSpaces } from "./signs.js";

type Parameters = Readonly<Record<string, unknown>>;

/** Past this many characters a fraction says nothing, and its decimal value is shown. */
const LONGEST_FRACTION = 48;

/** Words and numbers in one language. */
export class Translator {
  readonly language: Language;
  readonly fractions: boolean;

  constructor(language: Language, fractions = false) {
    this.language = language;
    this.fractions = fractions;
  }

  t(phrase: Phrase, parameters: Parameters = {}): string {
    const template = this.language === "fr" ? withFixedSpaces(phrase[1]) : phrase[0];
    return template.replace(/\{([a-z]\w*)(?::(\w+)|\|([^|}]*)\|([^}]*))?\}/g, (_slot, name, format, one, many) => {
      const value = parameters[name];
      if (one === undefined) return this.#format(value, format, parameters);
      return (this.language === "fr" ? Number(value) < 2 : Number(value) === 1) ? one : many;
    });
  }

  /** An error, a note or feedback from the core, led by its place when its own text does not name it. */
  message(message: Message): string {
    const phrase = Object.hasOwn(messages, message.code) ? messages[message.code] : undefined;
    if (!phrase) return message.code;
    const unsaid = (extras: Phrases): string[] =>
      Object.entries(extras).flatMap(([name, text]) =>
        message[name] === undefined || phrase[0].includes(`{${name}}`) ? [] : this.t(text, message),
      );
    const place = unsaid(places).join(", ");
    const text = [this.t(phrase, message), ...unsaid(remedies)].join(" ");
    return place ? `${place.charAt(0).toUpperCase()}${place.slice(1)}. ${text}` : text;
  }

  number(value: number, decimals?: number): string {
    return formatNumber(value, this.language, decimals);
  }

  /** Two to a power, which may be far beyond a double's range. */
  powerOfTwo(exponent: number): string {
    return formatFromLog10(exponent * Math.log10(2), this.language);
  }

  percent(ratio: number, decimals = 2): string {
    return `${this.number(100 * ratio, decimals)}${this.language === "fr" ? "\u202f" : ""}%`;
  }

  /** As a decimal or a fraction, whichever the reader chose. */
  exact(value: Exact, decimals?: number): string {
    return this.#asFraction(value) ? value.replace("-", "−") : formatDecimal(value, this.language, decimals);
  }

  /** The sign to write before `exact(value)`. */
  equals(value: Exact): "=" | "≈" {
    return this.#asFraction(value) || terminatingDecimal(value, SHOWN_DECIMALS) !== undefined ? "=" : "≈";
  }

  /** Semicolons in French, where commas are decimal marks. */
  list(items: readonly string[]): string {
    return items.join(this.language === "fr" && items.some((item) => item.includes(",")) ? "\u00a0; " : ", ");
  }

  /** A weight from an example, as a reader of this language would type it. */
  typed(weight: string): string {
    return this.language === "fr" ? weight.replace(/(?<=\d)\.(?=\d)/g, ",") : weight;
  }

  #asFraction(value: Exact): boolean {
    return this.fractions && value.includes("/") && value.length <= LONGEST_FRACTION;
  }

  /** Symbols joined by dots. Those that could be taken for the sentence's punctuation are quoted. */
  #group(name: string): string {
    return name.replace(/(·|[^·]+?)(·|…?$)/g, (_, symbol, after) => {
      const shown = legible(symbol);
      return (
        (/\p{P}/u.test(symbol.replace(/(?<=.)[_'’-]/g, "")) ? this.t(["“{shown}”", "« {shown} »"], { shown }) : shown) +
        after
      );
    });
  }

  /** A sentence may be about a sum that is not 1, so none is rounded to 1. */
  #inSentence(value: Exact, decimals?: number): string {
    const shown = this.exact(value, decimals);
    return shown === "1" && value.includes("/") ? formatNearOne(value, this.language) : shown;
  }

  #format(value: unknown, format: string | undefined, parameters: Parameters): string {
    if (Array.isArray(value)) return this.list(value.map((item) => this.#format(item, format, parameters)));
    if (value === undefined || value === null) return "";
    switch (format) {
      case "exact":
        return typeof value === "number" ? this.number(value) : this.#inSentence(String(value));
      case "precise":
        return this.#inSentence(String(value), 12);
      case "symbol":
        return value === "" ? "ε" : legible(String(value));
      case "literal":
        return value === "" ? "ε" : visible(String(value));
      case "group":
        return this.#group(String(value));
      case "percent":
        return this.percent(Number(value));
      case "message": {
        if (typeof value === "object") return this.message(value as Message);
        const phrase = messages[String(value)];
        return phrase ? this.t(phrase, parameters) : String(value);
      }
      default:
        return typeof value === "number" ? this.number(value) : String(value);
    }
  }
}
