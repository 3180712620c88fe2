// The packers of codetree.js and of the other bundles: whatever they pack comes back the same.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { liftLiterals } from "../../scripts/literals.js";
import { localeData } from "../../scripts/locale-data.js";
import { packLzma } from "../../scripts/lzma-packing.js";
import { moduleBytes } from "../../scripts/module-files.js";
import { pack } from "../../scripts/pack.js";
import { liftTemplates } from "../../scripts/templates.js";
import { importSource } from "./page-source.js";

const { unpack } = await importSource("web/api/mixing/stream.ts");
const { unpackLzma } = await importSource("web/api/lzma.ts");
const NOTHING = new Uint8Array();
const reopen = async (text, module) => unpack(await pack(text, module), moduleBytes("mixer"), moduleBytes("walk"));
const assertText = async (bytes) => assert.deepEqual((await reopen(bytes, NOTHING)).text, new Uint8Array(bytes));

async function assertModule(bytes) {
  assert.deepEqual(await (await reopen(NOTHING, bytes)).module(), bytes);
  assert.deepEqual(await unpackLzma(moduleBytes("lzma"), await packLzma(bytes)), bytes);
}

const number = (value) => (value < 128 ? [value] : [128 + (value & 127), ...number(value >> 7)]);
const sized = (bytes) => [...number(bytes.length), ...bytes];
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

function moduleOf(bodies, data = []) {
  const code = [...number(bodies.length), ...bodies.flatMap((body) => sized([1, 2, 0x7f, ...body]))];
  return Uint8Array.from([...HEADER, 10, ...sized(code), 11, ...sized([...data])]);
}

test("texts at the edges come back", async () => {
  await assertText(new Uint8Array());
  await assertText(Uint8Array.of(255));
  await assertText(new Uint8Array(100_000));
  await assertText(Uint8Array.from({ length: 1024 }, (_, index) => index));
  await assertText(Buffer.from(`${"ab".repeat(50_000)}é`));
});

test("a text whose counts make a deep tree comes back", async () => {
  const counts = [1, 1];
  while (counts.length < 25) counts.push(counts.at(-1) + counts.at(-2));
  await assertText(Buffer.concat(counts.map((count, byte) => Buffer.alloc(count, byte))));
});

test("random and repetitive texts come back", async () => {
  const words = fc.array(fc.constantFrom("code ", "arbre", "é", "\0", '","'), { maxLength: 2000, size: "max" });
  const texts = fc.oneof(
    fc.uint8Array({ maxLength: 3000, size: "max" }),
    words.map((list) => Buffer.from(list.join(""))),
  );
  await fc.assert(fc.asyncProperty(texts, assertText), { seed: 1, numRuns: 20 });
});

test("modules come back, whatever their functions hold", async () => {
  await assertModule(Uint8Array.from(HEADER));
  await assertModule(moduleOf([]));
  // Each opcode, cut off before and within its operand.
  await assertModule(moduleOf(Array.from({ length: 256 }, (_, opcode) => [[opcode], [opcode, 0x80]]).flat()));
  // More blocks and values than the model keeps, and more ends than blocks.
  await assertModule(
    moduleOf(
      [
        [2, 0x40],
        [0x20, 0x81, 1],
        [0x0b, 0x0b],
      ].map((bytes) => Array(300).fill(bytes).flat()),
    ),
  );
  const bytes = fc.uint8Array({ maxLength: 300, size: "max" });
  const modules = fc.tuple(fc.array(bytes), bytes).map(([bodies, data]) => moduleOf([...bodies, ...bodies], data));
  await fc.assert(fc.asyncProperty(modules, assertModule), { seed: 2, numRuns: 20 });
});

test("a module is unpacked once, with pauses, and its strings gain from the text", async () => {
  const text = Uint8Array.from(fc.sample(fc.nat(255), { seed: 3, numRuns: 5000 }));
  const module = moduleOf([Array(200_000).fill(1)], text);
  assert.ok((await pack(text, module)).length < (await pack(text, NOTHING)).length + 1000);
  const unpacked = await reopen(text, module);
  let pauses = 0;
  const [first, second] = await Promise.all([unpacked.module(async () => pauses++), unpacked.module()]);
  assert.deepEqual(first, module);
  assert.equal(second, first);
  assert.ok(pauses >= 3);
});

test("more than the packer holds is refused", () =>
  assert.rejects(pack(new Uint8Array(2 ** 22 + 1), NOTHING), /at most 4194304 bytes/));

test("Chrome before 115 may compile the unpackers synchronously", () => {
  for (const name of ["mixer", "lzma"]) assert.ok(moduleBytes(name).length <= 4096, name);
});

test("the phrases pack smaller than they deflate", async () => {
  const text = Buffer.from(JSON.stringify([...(await localeData()).values()]));
  assert.ok((await pack(text, NOTHING)).length < deflateRawSync(text, { level: 9 }).length);
});

test("only files of plain data are packed, as they are before any messages are added", async () => {
  const data = new Map([...(await localeData())].map(([path, exported]) => [path.split("web/locales/")[1], exported]));
  assert.deepEqual(data.get("messages/known.ts"), { ...(await importSource("web/locales/messages/known.ts")) });
  for (const file of ["translator.ts", "numbers.ts", "messages/index.ts", "messages/labs.ts"])
    assert.ok(!data.has(file), file);
});

test("a script gives the same with its templates lifted out", () => {
  const original = `const tag = (strings, ...values) => [[...strings], [...strings.raw], values];
    JSON.stringify(["é𝄞", tag\`\`, tag\`<p>é𝄞\n  \${1}\${tag\`in\${2 + 3}\`}</p>\`, tag\`\\n\${tag\`x\`}\`, tag\`\${1, 2}\`, \`\${4}\`])`;
  const { script, templates } = liftTemplates(original, "list");
  assert.deepEqual(templates, [[""], ["<p>é𝄞\n  ", "", "</p>"], ["in", ""], ["x"]]);
  const list = templates.map((strings) => Object.assign([...strings], { raw: strings }));
  assert.equal(runInNewContext(script, { list }), runInNewContext(original));
});

test("a script gives the same with its long literals lifted out", () => {
  const long = "é𝄞".repeat(20);
  const original = `const early = "${long}0"; /* ready */ const table = {a:[-1,!0],"b c":"${long}1"};
    const fresh = () => ["${long}2"], odd = [1e999,"${long}3"], mixed = [early,"${long}4"];
    function said() { return"${long}5" }
    const named = {"${long}":said()}, {"${long}":picked} = named;
    JSON.stringify([table, fresh() === fresh(), String(odd), mixed, picked, String.raw\`\\n${long}\`])`;
  const { script, literals } = liftLiterals(original, "list", original.indexOf("/* ready"));
  assert.deepEqual(literals, [{ a: [-1, true], "b c": `${long}1` }, ...[2, 3, 4, 5].map((index) => long + index)]);
  assert.equal(runInNewContext(script, { list: literals }), runInNewContext(original));
});
