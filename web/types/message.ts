/** A message's parameters. Rows and positions count from 1. */
export interface Details {
  row?: number;
  position?: number;
  [name: string]: unknown;
}

/** A note or a piece of feedback: a stable code beside its parameters. `describe` words it. */
export interface Message extends Details {
  code: string;
}
