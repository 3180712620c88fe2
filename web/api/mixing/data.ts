// In codetree.js, scripts/tight-packing.js makes each file of plain data take its exports from here.
import packed from "codetree:mixed-data";
import { modelText } from "./text-model.js";
import { unpack } from "./unpack.js";

export const data: unknown[] = JSON.parse(new TextDecoder().decode(unpack(packed, modelText)));
