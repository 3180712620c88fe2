import type { Details, Message } from "../types/message.js";

/** Bad input. The module stays usable afterwards. */
export class CodetreeError extends Error {
  override readonly name = "CodetreeError";
  readonly code: string;
  readonly details: Details;

  constructor(code: string, details: Details = {}, message: string = code) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function messageOf(error: CodetreeError): Message {
  return { ...error.details, code: error.code };
}

/** Runs `work`, and returns the error that bad input gave in place of throwing it. */
export function attempt<T>(work: () => T): T | CodetreeError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CodetreeError) return error;
    throw error;
  }
}
