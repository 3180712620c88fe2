#!/usr/bin/env node
import { parseArgs } from "node:util";
import { serve } from "./serve.js";

const { values } = parseArgs({ allowPositionals: true, options: { port: { type: "string" } } });
console.log(await serve(Number(values.port ?? 0)));
