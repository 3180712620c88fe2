// A module packs about 8% smaller with its opcodes, its locals and its constants apart. One walk through its bytes
// serves to part them and to join them again.

const [OTHER, OPCODES, LOCALS, CONSTANTS] = [0, 1, 2, 3];
const STREAMS = 4;
const CODE_SECTION = 10;

/** `take` moves the module's next byte, which belongs to that stream, and returns it. */
function walk(size: number, take: (stream: number) => number): void {
  let at = 0;
  const byte = (stream: number): number => {
    at++;
    return take(stream);
  };
  const bytes = (stream: number, count: number): void => {
    for (let left = count; left > 0; left--) byte(stream);
  };
  const number = (stream: number): number => {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const next = byte(stream);
      value += (next & 127) * scale;
      if (next < 128) return value;
    }
  };
  // Operands that are not listed pass for opcodes, which costs a little size and nothing else.
  const instruction = (end: number): void => {
    const opcode = byte(OPCODES);
    const isMemory = opcode >= 0x28 && opcode <= 0x3e;
    let stream =
      opcode >= 0x20 && opcode <= 0x22 ? LOCALS : isMemory || opcode === 0x41 || opcode === 0x42 ? CONSTANTS : OTHER;
    if (
      (opcode >= 2 && opcode <= 0x10 && opcode !== 5 && opcode !== 0x0b && opcode !== 0x0f) ||
      opcode === 0x18 ||
      opcode === 0x23 ||
      opcode === 0x24
    )
      stream = OPCODES;
    if (isMemory && at < end) byte(OPCODES);
    if (opcode === 0x44) bytes(CONSTANTS, Math.min(8, end - at));
    while (stream !== OTHER && at < end && byte(stream) >= 128);
  };

  bytes(OTHER, 8);
  while (at < size) {
    const isCode = byte(OTHER) === CODE_SECTION;
    const length = number(OTHER);
    if (!isCode) bytes(OTHER, length);
    for (let functions = isCode ? number(OTHER) : 0; functions > 0; functions--) {
      const end = number(OTHER) + at;
      for (let groups = 2 * number(OPCODES); groups > 0; groups--) number(OPCODES);
      while (at < end) instruction(end);
    }
  }
}

/** The streams one after the other, behind the place where each starts. */
export function partStreams(module: Uint8Array): Uint8Array {
  const streams: number[][] = Array.from({ length: STREAMS }, () => []);
  let at = 0;
  walk(module.length, (stream) => {
    const byte = module[at++] as number;
    streams[stream]?.push(byte);
    return byte;
  });
  const parted = new Uint8Array(4 * STREAMS + module.length);
  let start = 4 * STREAMS;
  for (const [index, stream] of streams.entries()) {
    new Uint32Array(parted.buffer, 0, STREAMS)[index] = start;
    parted.set(stream, start);
    start += stream.length;
  }
  return parted;
}

export function joinStreams(parted: Uint8Array): Uint8Array {
  const places = new Uint32Array(parted.slice(0, 4 * STREAMS).buffer);
  const module = new Uint8Array(parted.length - 4 * STREAMS);
  let at = 0;
  walk(module.length, (stream) => {
    const byte = parted[(places[stream] as number)++] as number;
    module[at++] = byte;
    return byte;
  });
  return module;
}
