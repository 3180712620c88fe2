// In codetree.js, scripts/tight-packing.js makes each file of plain data take its exports from here.
import packed from "codetree:mixed";
import mixer from "codetree:mixer";
import walk from "codetree:walk";
import { fromBase64 } from "../bytes.js";
import { unpack } from "./stream.js";

export const unpacked = unpack(fromBase64(packed), fromBase64(mixer), fromBase64(walk));

export const data: unknown[] = JSON.parse(new TextDecoder().decode(unpacked.text));
