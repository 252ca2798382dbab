import type { FileToWrite } from "../write-whole.ts";

export interface OutputFile extends FileToWrite {
  warnings?: string[];
  /** Files that decided it, present or not, apart from its source and that source's package.json and tsconfig.json. */
  inputs?: string[];
  /** The folder of its source, if the file is to outlive that. Output of another folder may then not replace it. */
  origin?: string;
}

/** A file that an earlier run may have made, and that is no longer wanted. */
export interface Obsolete {
  path: string;
  content?: undefined;
}
