// What the model of code knows of WebAssembly's instructions. A gap or a slip here costs a little size and nothing
// else: operands that are not listed pass for opcodes.

export enum Operand {
  none = 0,
  local = 1,
  constant = 2,
  callee = 3,
  alignment = 4,
  float = 5,
  index = 6,
}
export enum Nesting {
  same = 0,
  opens = 1,
  turns = 2,
  closes = 3,
}
export const LOCAL_GET = 0x20;
/** Where the count is not known, the stack is taken to be emptied. */
const ALL = 255;

type Row = [first: number, last: number, operand: number, pops: number, pushes: number, nesting?: number];

/** Later rows override earlier ones. */
const ROWS: Row[] = [
  [0x00, 0x01, Operand.none, ALL, 0], // unreachable, nop
  [0x02, 0x06, Operand.index, 0, 0, Nesting.opens], // block, loop, try
  [0x04, 0x04, Operand.index, 1, 0, Nesting.opens], // if
  [0x05, 0x05, Operand.none, 0, 0, Nesting.turns], // else
  [0x07, 0x07, Operand.index, 0, 0, Nesting.turns], // catch
  [0x08, 0x09, Operand.index, 0, 0], // throw, rethrow
  [0x0b, 0x0b, Operand.none, ALL, 0, Nesting.closes], // end
  [0x0c, 0x0c, Operand.index, ALL, 0], // br
  [0x0d, 0x0e, Operand.index, 1, 0], // br_if, br_table
  [0x10, 0x10, Operand.callee, ALL, 0], // call
  [0x11, 0x11, Operand.index, ALL, 0], // call_indirect
  [0x18, 0x18, Operand.index, 0, 0, Nesting.closes], // delegate
  [0x19, 0x19, Operand.none, 0, 0, Nesting.turns], // catch_all
  [0x1a, 0x1a, Operand.none, 1, 0], // drop
  [0x1b, 0x1b, Operand.none, 3, 1], // select
  [0x20, 0x20, Operand.local, 0, 1], // local.get
  [0x21, 0x21, Operand.local, 1, 0], // local.set
  [0x22, 0x22, Operand.local, 1, 1], // local.tee
  [0x23, 0x23, Operand.index, 0, 1], // global.get
  [0x24, 0x24, Operand.index, 1, 0], // global.set
  [0x28, 0x35, Operand.alignment, 1, 1], // loads
  [0x36, 0x3e, Operand.alignment, 2, 0], // stores
  [0x41, 0x42, Operand.constant, 0, 1], // integers
  [0x44, 0x44, Operand.float, 0, 1], // f64.const
  [0x45, 0xc4, Operand.none, 1, 1], // unary operators and conversions
  [0x46, 0x4f, Operand.none, 2, 1], // binary operators
  [0x51, 0x66, Operand.none, 2, 1],
  [0x6a, 0x78, Operand.none, 2, 1],
  [0x7c, 0x8a, Operand.none, 2, 1],
  [0xa0, 0xa6, Operand.none, 2, 1],
  [0xfc, 0xfc, Operand.index, 0, 0], // bulk memory, saturating conversions
];

function column(index: number): Uint8Array {
  const byOpcode = new Uint8Array(256);
  for (const row of ROWS) byOpcode.fill(row[index] ?? 0, row[0], row[1] + 1);
  return byOpcode;
}

export const OPERANDS = column(2);
export const POPS = column(3);
export const PUSHES = column(4);
export const NESTINGS = column(5);
