import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateRawSync, constants as zlib } from "node:zlib";
import fc from "fast-check";
import { assertNear, assertRefused, ct } from "./support.js";
import { workspace } from "./workspace.js";

const METHODS = ct.fileMethods().map(({ method }) => method);
const text = Buffer.from("Il était une fois un arbre, et un autre arbre. ".repeat(40));

for (const method of METHODS) {
  test(`${method}: any bytes come back`, () => {
    const repeated = fc.tuple(fc.uint8Array({ maxLength: 300 }), fc.integer({ min: 1, max: 300 }));
    fc.assert(
      fc.property(repeated, ([piece, copies]) => {
        const bytes = Buffer.concat(Array(copies).fill(piece));
        return bytes.equals(ct.decompress(ct.compress(bytes, { method })));
      }),
      { seed: 8, numRuns: 40 },
    );
  });

  test(`${method}: every cut, added byte and changed byte is refused`, () => {
    const file = ct.compress(text, { method });
    assert.deepEqual(ct.containerInfo(file), { method, stored: false, length: text.length });
    assertRefused(() => ct.decompress(Uint8Array.of(...file, 0)), "damaged-file");
    const refusal = { name: "CodetreeError", code: /^(damaged-file|not-compressed|newer-format|limit)$/ };
    for (let at = 0; at < file.length; at++) {
      assert.throws(() => ct.decompress(file.subarray(0, at)), refusal);
      assert.throws(() => ct.decompress(file.with(at, file[at] ^ (1 << (at % 8)))), refusal);
    }
  });
}

test("the header is the documented one", () => {
  const file = Buffer.from(ct.compress(new Uint8Array(), { method: "lzw" }));
  assert.equal(file.length, 32);
  assert.equal(file.toString("hex", 0, 16), `8943545a01030100${"00".repeat(8)}`);
  // XXH64 of nothing, from xxHash's specification.
  assert.equal(file.readBigUInt64LE(16), 0xef46db3751d8e999n);
  assertRefused(() => ct.decompress(Uint8Array.from(file).with(4, 2)), "newer-format", { version: 2 });
  assertRefused(() => ct.decompress(text), "not-compressed");
});

test("the released methods keep their numbers and their order", () => {
  const released = { huffman: 0, tunstall: 1, arithmetic: 4, ans: 5, lz78: 2, lzw: 3, bwt: 6, context: 7 };
  assert.deepEqual(
    ct.fileMethods().filter(({ method }) => method in released),
    Object.entries(released).map(([method, number]) => ({ method, number })),
  );
  for (const { method, number } of ct.fileMethods()) assert.equal(ct.compress(text, { method })[5], number);
});

test("the command's help offers every method", (t) => {
  const [, offered] = workspace(t)
    .run("compress --help")
    .stdout.match(/--method (\S+)\]/);
  assert.deepEqual(offered.split("|"), METHODS);
});

test("an unknown method is newer if the checksum is right, and else damage", () => {
  // Empty content under method 200. Its last eight bytes were computed with the xxHash library.
  const newer = Buffer.from(`8943545a01c80100${"00".repeat(8)}99e9d85137db46ef04dc301d26113109`, "hex");
  for (const read of [ct.decompress, ct.containerInfo])
    assertRefused(() => read(newer), "newer-format", { version: 1, fileMethod: 200 });
  assert.throws(() => ct.decompress(newer), { message: /newer Codetree .* compression method 200\./ });
  assert.throws(() => ct.decompress(newer.with(4, 2)), { message: /newer Codetree \(format 2\)\./ });
  assertRefused(() => ct.decompress(ct.compress(text).with(5, 200)), "damaged-file");
});

test("sizes are near the entropy and zlib's", () => {
  const bytes = Buffer.concat(Array(200).fill(text));
  const counts = [...new Set(text)].map((value) => text.filter((byte) => byte === value).length);
  const entropy = counts.reduce((sum, count) => sum - (count / text.length) * Math.log2(count / text.length), 0);
  assertNear(ct.byteStatistics(bytes).entropies[0], entropy, 1e-9);
  for (const method of ["arithmetic", "ans"])
    assertNear(ct.compress(bytes, { method }).length / ((entropy * bytes.length) / 8), 1, 0.005);
  assertNear(ct.compress(bytes).length / deflateRawSync(bytes, { strategy: zlib.Z_HUFFMAN_ONLY }).length, 1, 0.01);
});

test("on prose, bwt beats gzip and context beats bwt", () => {
  const prose = Buffer.concat(["api", "formats", "marking", "tasks"].map((name) => readFileSync(`docs/${name}.md`)));
  const [bwt, context] = ["bwt", "context"].map((method) => ct.compress(prose, { method }).length);
  assert.ok(bwt < deflateRawSync(prose, { level: 9 }).length);
  assert.ok(context < 0.95 * bwt);
});

test("the stages of bwt on banana are those worked by hand", () => {
  // annb$aa; the ranks 97 110 0 99 2 0; and each lone zero becomes one digit.
  const { transform, moveToFront, runLengths } = ct.bwtStages(Buffer.from("banana"));
  assertNear(transform.entropy, 1 / 2 + Math.log2(3) / 3 + Math.log2(6) / 6, 1e-12);
  for (const stage of [moveToFront, runLengths]) {
    assertNear(stage.entropy, Math.log2(3) / 3 + (4 * Math.log2(6)) / 6, 1e-12);
    assert.deepEqual([stage.length, stage.entropyBound], [6, 2]);
  }
  // The rank 97, then 1,023 zeros: ten digits 1.
  assert.equal(ct.bwtStages(Buffer.alloc(1024, "a")).runLengths.length, 11);
  assert.equal(ct.bwtStages(text).codedSize, ct.compress(text, { method: "bwt" }).length - 32);
  const none = { length: 0, entropy: 0, entropyBound: 0 };
  assert.deepEqual(ct.bwtStages(new Uint8Array()), {
    transform: none,
    moveToFront: none,
    runLengths: none,
    codedSize: 0,
  });
});

test("the slow methods report progress both ways", () => {
  for (const [method, size] of Object.entries({ bwt: 4_000_000, context: 500_000 })) {
    const fractions = [[], []];
    const [encoding, decoding] = fractions.map((list) => ({ onProgress: (fraction) => list.push(fraction) }));
    ct.decompress(ct.compress(Buffer.alloc(size, text), { method, ...encoding }), decoding);
    for (const list of fractions) {
      assert.ok(new Set(list).size >= 4, method);
      assert.deepEqual(
        list,
        list.toSorted((a, b) => a - b),
      );
    }
  }
});

test("in aabb repeated, one byte tells nothing of the next, and two tell all", () => {
  const { entropies } = ct.byteStatistics(Buffer.from("aabb".repeat(5000)));
  for (const [order, expected] of [1, 1, 0].entries()) assertNear(entropies[order], expected, 1e-4);
});

test("the command round-trips, and leaves no partial or unasked output", (t) => {
  const { folder, run } = workspace(t, { "a.txt": text, "cut.ctz": ct.compress(text).subarray(0, 99) });
  assert.equal(run("compress a.txt --method lz78").status, 0);
  assert.match(run("decompress a.txt.ctz").stderr, /“a\.txt” already exists/);
  assert.equal(run("decompress a.txt.ctz b.txt").status, 0);
  assert.match(run("decompress cut.ctz").stderr, /cut or altered/);
  assert.match(run("decompress cut.ctz b.txt --force").stderr, /cut or altered/);
  assert.deepEqual(readFileSync(join(folder, "b.txt")), text);
  assert.deepEqual(readdirSync(folder).sort(), ["a.txt", "a.txt.ctz", "b.txt", "cut.ctz"]);
  assert.deepEqual(run("decompress -", run("compress -", text, "buffer").stdout, "buffer").stdout, text);
});
