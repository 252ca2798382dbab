export interface Source {
  /** With `/` between folders. Its extension gives the language, and relative imports start from it. */
  path: string;
  text: string;
  /** TypeScript assigns this file's properties rather than defining them, as without `useDefineForClassFields`. */
  assignsFields?: boolean;
  /** Set if it is JavaScript that TypeScript checks, with whether `strictNullChecks` and `noImplicitOverride` are on. */
  checks?: { nulls: boolean; overrides: boolean };
}

export interface ConvertOptions {
  /** The names of the classes to convert. By default, all. */
  classes?: readonly string[];
  /** Make true fields of `private` and `_underscore` properties that the sources reach only from inside. */
  private?: boolean;
  /** Let an object of options refuse names that the constructor does not use. */
  strict?: boolean;
  onProgress?(phase: "Reading" | "Converting", done: number, total: number): void;
}

/** A place, counted from 1, and what is to be said of it. */
export interface Note {
  line: number;
  column: number;
  message: string;
}

/** `partly` means that the class has fields and its own constructor. `already` means that it was Corinna's before. */
export type Outcome = "converted" | "partly" | "left" | "already";

export interface ClassReport {
  name: string;
  hadConstructor: boolean;
  outcome: Outcome;
}

export interface Converted {
  path: string;
  text: string;
  /** Why the file could not be read. Its text is then unchanged. */
  error?: Note;
  classes: ClassReport[];
  /** What was not converted, and why. Places are in the original text. */
  notes: Note[];
}
