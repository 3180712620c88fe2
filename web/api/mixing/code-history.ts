// What the instructions so far tell of the next one. An instruction is known by a hash of its bytes, and its shape by
// the same without the number of its local.
import { LastPlaces, sharedLength } from "./model.js";
import { LOCAL_GET, NESTINGS, Nesting, OPERANDS, Operand, POPS, PUSHES } from "./opcodes.js";

/** Fields keep to 30 bits, beyond which engines box them. */
export enum Small {
  mask = 0x3fffffff,
}

export class CodeHistory {
  functions = 0;
  instruction = 0;
  shape = 0;
  secondShape = 0;
  thirdShape = 0;
  /** The last three, a byte each. */
  opcodes = 0;
  olderOpcodes = 0;
  locals = 0;
  callee = 0;
  /** The shape of what gave its value to the last local used. */
  origin = 0;
  height = 0;
  /** The instruction that pushed the value under the top one. */
  under = 0;
  /** The opcode that opened the innermost block, or its branch. */
  block = 0;

  /** Where the instruction starts that followed these shapes the last time. */
  matchStart = 0;
  run = 0;
  /** One bit for each recent guess. */
  misses = 0;

  readonly #stack = new Int32Array(256);
  readonly #blocks = new Uint8Array(256);
  readonly #origins = new Int32Array(256);
  readonly #starts: Int32Array;
  readonly #shapes: Int32Array;
  readonly #places = new LastPlaces();
  #depth = 0;
  #count = 1;
  #match = 0;
  #lastShapes = 0;

  constructor(size: number) {
    this.#starts = new Int32Array(size + 2);
    this.#shapes = new Int32Array(size + 2);
  }

  /** `last` is the instruction's last byte. */
  add(start: number, opcode: number, last: number, instruction: number, wasGuessed: boolean): void {
    const isLocal = OPERANDS[opcode] === Operand.local;
    if (isLocal) {
      this.locals = ((this.locals & 0xffff) << 8) | last;
      this.origin = this.#origins[last] as number;
      if (opcode !== LOCAL_GET) this.#origins[last] = this.shape;
    }
    if (OPERANDS[opcode] === Operand.callee) this.callee = instruction;
    this.instruction = instruction;
    this.thirdShape = this.secondShape;
    this.secondShape = this.shape;
    this.shape = isLocal ? opcode : instruction;
    this.olderOpcodes = ((this.olderOpcodes & 0xffff) << 8) | (this.opcodes >> 16);
    this.opcodes = ((this.opcodes & 0xffff) << 8) | opcode;
    this.#followStacks(opcode);
    this.#followMatch(start, wasGuessed);
  }

  #followStacks(opcode: number): void {
    this.height = Math.max(0, this.height - (POPS[opcode] as number));
    if (PUSHES[opcode]) this.#stack[this.height++ & 255] = this.instruction;
    this.under = this.height < 2 ? 0 : (this.#stack[(this.height - 2) & 255] as number);
    const nesting = NESTINGS[opcode];
    if (nesting === Nesting.same) return;
    if (nesting === Nesting.opens) this.#depth++;
    if (nesting === Nesting.closes) this.#depth = Math.max(0, this.#depth - 1);
    else this.#blocks[this.#depth & 255] = opcode;
    this.block = this.#blocks[this.#depth & 255] as number;
  }

  #followMatch(start: number, wasGuessed: boolean): void {
    this.#starts[this.#count] = start;
    this.#shapes[this.#count++] = this.shape;
    this.#match++;
    this.run = wasGuessed ? this.run + 1 : 0;
    if (!wasGuessed) this.miss(true);
    // Shapes are shifted out after four instructions.
    this.#lastShapes = ((this.#lastShapes << 8) + Math.imul(this.shape, 0x2c1b3c6d)) & Small.mask;
    const candidate = this.#places.swap(this.#lastShapes, this.#count);
    const length = this.run < 2 && candidate !== this.#match ? sharedLength(this.#shapes, candidate, this.#count) : 0;
    if (length > Math.max(this.run, 2)) {
      this.#match = candidate;
      this.run = length;
      this.misses = 0;
    }
    this.matchStart = this.#starts[this.#match] as number;
  }

  miss(hasMissed: boolean): void {
    this.misses = (2 * this.misses + Number(hasMissed)) & 255;
  }

  /** Below 128 while the match is short. */
  trust(isRenamed: boolean): number {
    const { run, misses } = this;
    const length = run < 2 ? run : run < 6 ? run + 6 : Math.min(15, 12 + (run >> 3));
    return 16 * length + (misses & 3) + (misses > 3 ? 4 : 0) + (isRenamed ? 8 : 0);
  }
}
