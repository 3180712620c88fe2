/**
 * A text in English and in French. Its slots are:
 * - `{name}`: a number in the language's notation, a list, or text as it is;
 * - `{name:exact}`: an exact fraction, or a list of them, as decimals or fractions;
 * - `{name:precise}`: the same, with up to 12 decimals;
 * - `{name:symbol}`: a symbol or list of symbols, with visible signs for spaces and controls;
 * - `{name:literal}`: the same, where a real ␣ must not be taken for a space;
 * - `{name:percent}`: a ratio as a percentage;
 * - `{name:message}`: another message, by its code or whole;
 * - `{name|one|many}`: the word that agrees with a count.
 *
 * French gets its no-break spaces before `: ; ? ! % »` and after `«` when it is shown.
 */
export type Phrase = readonly [english: string, french: string];

export type Phrases = Record<string, Phrase>;
