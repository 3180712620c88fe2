// A formula as the core reads it back, on one line in the signs of print.
import { subscript } from "./numbers.js";

const RAISED = new Map([..."0123456789−+nk"].map((sign, place) => [sign, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏ".charAt(place)]));

const raised = (exponent: string): string => Array.from(exponent, (sign) => RAISED.get(sign) ?? "").join("");

export function withSigns(read: string): string {
  return (
    read
      .replace(/\^(?:\(([\dnk−+ ]+)\)|(\d+|[nk]))(?![\w^]|[.,]\d)/g, (_, bracketed, bare) => raised(bracketed ?? bare))
      .replace(/(?<=[A-Za-z])_?(\d+)(?![.,]?\d)/g, (_, index) => subscript(Number(index)))
      // A product needs no sign after a lone number or letter.
      .replace(/(?<=(?:^|[ (−])\d+) × (?=[A-Za-z](?![A-Za-z])|\()|(?<=(?:^|[ (−])[A-Za-z]) × (?=\()/g, "")
  );
}
