export type FileMethod = "huffman" | "tunstall" | "lz78" | "lzw" | "arithmetic" | "ans" | "bwt" | "context";

export interface FileMethodInfo {
  method: FileMethod;
  /** What a compressed file stores to name it. */
  number: number;
}

export interface ContainerInfo {
  method: FileMethod;
  /** The method would not have shrunk it, so the content is kept as it is. */
  stored: boolean;
  /** Of the content, in bytes. */
  length: number;
}

export interface ByteStatistics {
  length: number;
  /** By byte value. */
  counts: number[];
  /** Bits per byte, given the 0, 1 and 2 bytes before. */
  entropies: [number, number, number];
  /** The size at the entropy of order 0, in bytes. */
  entropyBound: number;
}

export interface BwtStage {
  /** In symbols. */
  length: number;
  /** Of order 0, in bits per symbol. */
  entropy: number;
  /** The size at that entropy, in bytes. */
  entropyBound: number;
}

/** What the method `bwt` has made of a file after each stage, over all its blocks. */
export interface BwtStages {
  transform: BwtStage;
  moveToFront: BwtStage;
  runLengths: BwtStage;
  /** In bytes, without the header; even if `compress` would rather store the file. */
  codedSize: number;
}
