// Writing numbers in each language. Nothing here decides anything: these are only for show.
import type { Exact, Language } from "../types/common.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function superscript(exponent: number): string {
  return String(exponent).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻");
}

export function subscript(index: number): string {
  return String(index).replace(/\d/g, (digit) => String.fromCharCode(0x2080 + Number(digit)));
}

function groupDigits(digits: string, language: Language): string {
  return digits.length < 5 ? digits : digits.replace(/\B(?=(\d{3})+$)/g, language === "fr" ? "\u202f" : ",");
}

function localize(plain: string, language: Language): string {
  const [whole = "", decimals] = plain.replace("-", "").split(".");
  const sign = plain.startsWith("-") ? "−" : "";
  return sign + groupDigits(whole, language) + (decimals ? (language === "fr" ? "," : ".") + decimals : "");
}

/** The number whose decimal logarithm is given, which may be far beyond a double's range. */
export function formatFromLog10(log10: number, language: Language): string {
  if (Math.abs(log10) < 6 || !Number.isFinite(log10)) return formatNumber(10 ** log10, language, log10 > 3 ? 0 : 4);
  const exponent = Math.floor(log10 + 1e-9);
  return `${formatNumber(10 ** (log10 - exponent), language, 3)}×10${superscript(exponent)}`;
}

export function formatNumber(value: number, language: Language, decimals = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "—" : `${value < 0 ? "−" : ""}∞`;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) {
    const [mantissa, exponent] = value.toExponential(3).split("e");
    return `${localize(String(Number(mantissa)), language)}×10${superscript(Number(exponent))}`;
  }
  // Small values keep three significant digits.
  const kept = size !== 0 && size < 0.01 ? Math.max(decimals, 2 - Math.floor(Math.log10(size))) : decimals;
  return localize(String(Number(value.toFixed(kept))), language);
}

/** An exact number as a leading part and a power of ten, since its terms may have thousands of digits. */
function scientific(exact: Exact): [mantissa: number, exponent: number] {
  const [top = "0", bottom = "1"] = exact.split("/");
  const dropped = (digits: string): number => Math.max(0, digits.length - 18);
  return [Number(top.slice(0, 18)) / Number(bottom.slice(0, 18)), dropped(top) - dropped(bottom)];
}

/** The nearest double, to place a mark on a drawing. */
export function approximate(exact: Exact): number {
  const [mantissa, exponent] = scientific(exact);
  return mantissa * 10 ** exponent;
}

/** The decimal expansion, if it ends within `most` places. */
export function terminatingDecimal(exact: Exact, most: number): string | undefined {
  const [top = "0", bottom = "1"] = exact.replace("-", "").split("/");
  if (bottom.length > most + 1 || top.length > 24) return undefined;
  const scaled = BigInt(top) * 10n ** BigInt(most);
  if (scaled % BigInt(bottom) !== 0n) return undefined;
  const digits = String(scaled / BigInt(bottom)).padStart(most + 1, "0");
  return `${exact.startsWith("-") ? "-" : ""}${digits.slice(0, -most)}.${digits.slice(-most)}`.replace(/\.?0*$/, "");
}

/** A positive number to the nearest, halves going up, with all of its `decimals`. */
export function roundedDecimal(exact: Exact, decimals: number): string {
  const [top = 0n, bottom = 1n] = exact.split("/").map(BigInt);
  const digits = String((2n * top * 10n ** BigInt(decimals) + bottom) / (2n * bottom)).padStart(decimals + 1, "0");
  return decimals > 0 ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
}

export const SHOWN_DECIMALS = 5;

export function formatDecimal(exact: Exact, language: Language, most = SHOWN_DECIMALS): string {
  const whole = terminatingDecimal(exact, most);
  if (whole !== undefined) return localize(whole, language);
  const [mantissa, exponent] = scientific(exact);
  if (Math.abs(exponent) > 250) return formatFromLog10(Math.log10(mantissa) + exponent, language);
  return formatNumber(mantissa * 10 ** exponent, language, most - 1);
}

const MOST_DECIMALS_NEAR_ONE = 24;

/** A fraction close to 1, with enough decimals to tell them apart, or else as their difference. */
export function formatNearOne(exact: Exact, language: Language): string {
  const [top = 1n, bottom = 1n] = exact.split("/").map(BigInt);
  const gap = top > bottom ? top - bottom : bottom - top;
  const places = String(bottom / (gap || 1n)).length + 2;
  if (places > MOST_DECIMALS_NEAR_ONE)
    return `1 ${top > bottom ? "+" : "−"} ${formatDecimal(`${gap}/${bottom}`, language)}`;
  const scaled = top * 10n ** BigInt(places);
  const digits = String(scaled / bottom).padStart(places + 1, "0");
  const decimal = localize(`${digits[0]}.${digits.slice(1)}`, language);
  return scaled % bottom === 0n ? decimal.replace(/0+$/, "") : `${decimal}…`;
}

const MOST_INTERVAL_DECIMALS = 24;

/** The ends of a narrow interval within [0, 1], each cut a little after they part. A cut one ends in an ellipsis. */
export function formatInterval(low: Exact, high: Exact, language: Language): [string, string] {
  const [lowEnd, highEnd] = [low, high].map((exact) => {
    const [top = "0", bottom = "1"] = exact.split("/");
    // Only the leading digits of a huge fraction can show.
    const dropped = Math.max(0, bottom.length - 3 * MOST_INTERVAL_DECIMALS);
    const scaled =
      BigInt(top.slice(0, Math.max(0, top.length - dropped)) || "0") * 10n ** BigInt(MOST_INTERVAL_DECIMALS);
    const divisor = BigInt(bottom.slice(0, bottom.length - dropped));
    return {
      digits: String(scaled / divisor).padStart(MOST_INTERVAL_DECIMALS + 1, "0"),
      whole: dropped === 0 && scaled % divisor === 0n,
    };
  });
  const parting = [...(lowEnd?.digits ?? "")].findIndex((digit, index) => digit !== highEnd?.digits[index]);
  const kept = parting < 0 ? undefined : parting + 6;
  const write = ({ digits = "", whole = false } = {}): string => {
    const ends = whole && /^0*$/.test(digits.slice(kept ?? digits.length));
    const decimals = digits.slice(1, kept);
    return localize(`${digits[0]}.${ends ? decimals.replace(/0+$/, "") : decimals}`, language) + (ends ? "" : "…");
  };
  return [write(lowEnd), write(highEnd)];
}
