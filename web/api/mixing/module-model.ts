// Predicts a WebAssembly module: its code instruction by instruction, and its other sections as text. The contexts were
// chosen by a search on the core.
import { CodeHistory, Small } from "./code-history.js";
import { type Coder, Family, Guess, hash, setContexts, Tree } from "./model.js";
import { OPERANDS, Operand } from "./opcodes.js";
import { modelText } from "./text-model.js";

const CODE_SECTION = 10;

class ModuleWalk {
  readonly #coder: Coder;
  readonly #bytes: Uint8Array;
  readonly #past: CodeHistory;
  /** For each local of the matched code, the one that last stood in its place. */
  readonly #renamed = Uint8Array.from({ length: 256 }, (_, local) => local);
  #at = 0;
  /** A hash of the instruction so far. */
  #current = 0;
  /** Where the matched code goes on, or 0 once this instruction differs from it. */
  #match = 0;

  constructor(coder: Coder, bytes: Uint8Array) {
    [this.#coder, this.#bytes, this.#past] = [coder, bytes, new CodeHistory(bytes.length)];
  }

  sections(): void {
    for (let left = 8; left > 0; left--) this.#number(0);
    while (this.#at < this.#bytes.length) {
      const isCode = this.#number(1) === CODE_SECTION;
      const end = this.#number(2) + this.#at;
      if (isCode) for (let left = this.#number(3); left > 0; left--) this.#body();
      modelText(this.#coder, this.#bytes.subarray(this.#at, end));
      this.#at = end;
    }
  }

  /** A number outside instructions. */
  #number(role: number): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const place = hash(role, scale);
      const last = hash(place, this.#current & 0xff);
      setContexts(
        this.#coder.contexts,
        place,
        last,
        hash(place, this.#current & 0xffff),
        hash(place, this.#current),
        place,
      );
      const byte = this.#coder.next(Family.other, Tree.number, Guess.none, 0);
      this.#bytes[this.#at++] = byte;
      this.#current = ((this.#current & 0xffff) << 8) | byte;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  #body(): void {
    const end = this.#number(4) + this.#at;
    for (let groups = this.#number(5); groups > 0; groups--) {
      this.#number(6);
      this.#number(7);
    }
    this.#past.functions++;
    while (this.#at < end) this.#instruction(end);
  }

  #instruction(end: number): void {
    const start = this.#at;
    this.#match = this.#past.matchStart;
    this.#current = 0;
    const opcode = this.#opcode();
    const operand = OPERANDS[opcode];
    if (operand === Operand.alignment && this.#at < end) this.#other(opcode, 0);
    let byte = 0;
    for (let index = 0, value = 0; operand !== Operand.none && this.#at < end; index++) {
      if (operand === Operand.local) byte = this.#local(opcode, index);
      else if (operand === Operand.callee) byte = this.#callee(index);
      else if (operand === Operand.index || operand === Operand.float) byte = this.#other(opcode, index);
      else byte = this.#constant(operand === Operand.alignment, index, value);
      value = hash(value, byte) & Small.mask;
      if (operand === Operand.float ? index === 7 : byte < 128) break;
    }
    this.#past.add(start, opcode, byte, this.#current, this.#match > 0);
  }

  #take(family: number, tree: number): number {
    const isLocal = family === Family.local;
    const matched = this.#match > 0 ? (this.#bytes[this.#match++] as number) : Guess.none;
    const isRenaming = isLocal && matched !== Guess.none;
    const guess = isRenaming ? (this.#renamed[matched] as number) : matched;
    const byte = this.#coder.next(family, tree, guess, this.#past.trust(guess !== matched));
    if (isRenaming) {
      this.#past.miss(byte !== guess);
      this.#renamed[matched] = byte;
    } else if (byte !== guess) this.#match = 0;
    this.#bytes[this.#at++] = byte;
    this.#current = hash(this.#current, byte) & Small.mask;
    return byte;
  }

  #opcode(): number {
    const { origin, block, shape, secondShape, instruction, under, height, opcodes, olderOpcodes } = this.#past;
    setContexts(
      this.#coder.contexts,
      hash(origin, block),
      hash(shape, secondShape),
      hash(hash(instruction, height), under),
      hash(opcodes, olderOpcodes),
      hash(opcodes, 256 * height + block),
    );
    return this.#take(Family.opcode, Tree.opcode + (opcodes & 255));
  }

  #local(opcode: number, index: number): number {
    const { opcodes, olderOpcodes, locals, functions, height } = this.#past;
    setContexts(
      this.#coder.contexts,
      hash(opcodes & 255, locals & 0xffff),
      hash(opcodes, locals),
      0,
      hash(functions, 256 * height + (opcodes & 255)),
      hash(opcodes, 256 * (olderOpcodes & 255) + (locals & 255)),
    );
    return this.#take(Family.local, Tree.operand + opcode + (index > 0 ? 256 : 0));
  }

  /** Offsets and integers share contexts, since both name places in the function's frame. */
  #constant(isOffset: boolean, index: number, value: number): number {
    const { opcodes, olderOpcodes, under, thirdShape, functions, instruction } = this.#past;
    setContexts(
      this.#coder.contexts,
      hash(value, opcodes),
      hash(this.#current, under),
      hash(hash(hash(value, thirdShape), opcodes), olderOpcodes & 255),
      hash(value + 1, functions),
      hash(this.#current, instruction),
    );
    return this.#take(Family.constant, Tree.constant + Math.min(index, 2) + (isOffset ? 3 : 0));
  }

  #callee(index: number): number {
    const { height, opcodes, secondShape, shape, callee, origin } = this.#past;
    const known = hash(this.#current, height);
    setContexts(
      this.#coder.contexts,
      known,
      hash(known, opcodes),
      hash(hash(known, secondShape), opcodes & 255),
      hash(known, callee),
      hash(hash(this.#current, shape), origin),
    );
    return this.#take(Family.callee, Tree.callee + Math.min(index, 1));
  }

  #other(opcode: number, index: number): number {
    const { opcodes, shape, secondShape, block, under, functions } = this.#past;
    const known = this.#current;
    setContexts(
      this.#coder.contexts,
      hash(known, opcodes & 255),
      hash(known, shape),
      hash(hash(hash(known, under), secondShape), block),
      hash(hash(known, opcodes), block),
      hash(known, functions),
    );
    return this.#take(Family.other, Tree.operand + opcode + (index > 0 ? 256 : 0));
  }
}

export function modelModule(coder: Coder, bytes: Uint8Array): void {
  new ModuleWalk(coder, bytes).sections();
}
