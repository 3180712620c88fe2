// The packer of codetree.js: whatever it packs comes back the same.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { localeData } from "../../scripts/locale-data.js";
import { packModule, packText } from "../../scripts/pack.js";
import { liftTemplates } from "../../scripts/templates.js";
import { importSource } from "./page-source.js";

const { unpack, modelModule, modelText } = await importSource(
  ...["unpack", "module-model", "text-model"].map((name) => `web/api/mixing/${name}.ts`),
);
const assertText = (bytes) => assert.deepEqual(unpack(packText(bytes), modelText), new Uint8Array(bytes));
const assertModule = (bytes) => assert.deepEqual(unpack(packModule(bytes), modelModule), new Uint8Array(bytes));

const number = (value) => (value < 128 ? [value] : [128 + (value & 127), ...number(value >> 7)]);
const sized = (bytes) => [...number(bytes.length), ...bytes];
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

function moduleOf(bodies, data = []) {
  const code = [...number(bodies.length), ...bodies.flatMap((body) => sized([1, 2, 0x7f, ...body]))];
  return Uint8Array.from([...HEADER, 10, ...sized(code), 11, ...sized([...data])]);
}

test("texts at the edges come back", () => {
  assertText(new Uint8Array());
  assertText(Uint8Array.of(255));
  assertText(new Uint8Array(100_000));
  assertText(Uint8Array.from({ length: 1024 }, (_, index) => index));
  assertText(Buffer.from(`${"ab".repeat(50_000)}é`));
});

test("a text whose counts make a deep tree comes back", () => {
  const counts = [1, 1];
  while (counts.length < 25) counts.push(counts.at(-1) + counts.at(-2));
  assertText(Buffer.concat(counts.map((count, byte) => Buffer.alloc(count, byte))));
});

test("random and repetitive texts come back", () => {
  const words = fc.array(fc.constantFrom("code ", "arbre", "é", "\0", '","'), { maxLength: 2000, size: "max" });
  const texts = fc.oneof(
    fc.uint8Array({ maxLength: 3000, size: "max" }),
    words.map((list) => Buffer.from(list.join(""))),
  );
  fc.assert(fc.property(texts, assertText), { seed: 1, numRuns: 20 });
});

test("modules come back, whatever their functions hold", () => {
  assertModule(Uint8Array.from(HEADER));
  assertModule(moduleOf([]));
  // Each opcode, cut off before and within its operand.
  assertModule(moduleOf(Array.from({ length: 256 }, (_, opcode) => [[opcode], [opcode, 0x80]]).flat()));
  // More blocks and values than the model keeps, and more ends than blocks.
  assertModule(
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
  fc.assert(fc.property(modules, assertModule), { seed: 2, numRuns: 20 });
});

test("the phrases pack smaller than they deflate", async () => {
  const text = Buffer.from(JSON.stringify([...(await localeData()).values()]));
  assert.ok(Buffer.from(packText(text), "base64").length < deflateRawSync(text, { level: 9 }).length);
});

test("only files of plain data are packed, as they are before any messages are added", async () => {
  const data = new Map([...(await localeData())].map(([path, exported]) => [path.split("web/locales/")[1], exported]));
  assert.deepEqual(data.get("messages/known.ts"), { ...(await importSource("web/locales/messages/known.ts")) });
  for (const file of ["translator.ts", "numbers.ts", "messages/index.ts"]) assert.ok(!data.has(file), file);
});

test("a script gives the same with its templates lifted out", () => {
  const original = `const tag = (strings, ...values) => [[...strings], [...strings.raw], values];
    JSON.stringify(["é𝄞", tag\`\`, tag\`<p>é𝄞\n  \${1}\${tag\`in\${2 + 3}\`}</p>\`, tag\`\\n\${tag\`x\`}\`, tag\`\${1, 2}\`, \`\${4}\`])`;
  const { script, templates } = liftTemplates(original, "list");
  assert.deepEqual(templates, [[""], ["<p>é𝄞\n  ", "", "</p>"], ["in", ""], ["x"]]);
  const list = templates.map((strings) => Object.assign([...strings], { raw: strings }));
  assert.equal(runInNewContext(script, { list }), runInNewContext(original));
});
