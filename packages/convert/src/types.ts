export interface Source {
  /** With `/` between folders. Its extension gives the language, and relative imports start from it. */
  path: string;
  text: string;
  /** TypeScript assigns this file's properties rather than defining them, as without `useDefineForClassFields`. */
  assignsFields?: boolean;
  /** TypeScript infers the type of a property from the constructor, as under `noImplicitAny`. */
  infersProperties?: boolean;
  /** It is JavaScript that TypeScript checks. */
  isChecked?: boolean;
}

export interface ConvertOptions {
  /** The names of the classes to convert. By default, all. */
  classes?: readonly string[];
  /** Make true fields of `private` and `_underscore` properties that the sources reach only from inside. */
  private?: boolean;
  /** Turn an object of options into named arguments, which refuse names that the constructor does not use. */
  strict?: boolean;
  /** Give a note for each class that is left alone. */
  verbose?: boolean;
  /** The paths that a specifier such as `@/models/user` may stand for. */
  resolveAlias?(specifier: string, importer: string): string[];
  onProgress?(phase: "Reading" | "Converting", done: number, total: number): void;
}

/** A place, counted from 1, and what is to be said of it. */
export interface Note {
  line: number;
  column: number;
  message: string;
}

export interface ClassReport {
  name: string;
  hadConstructor: boolean;
  /** `already` means that it was Corinna's before. */
  outcome: "converted" | "left" | "already";
  /** Why it was left. It names nothing of the class, so that reasons can be counted. */
  reason?: string;
}

export interface Converted {
  path: string;
  text: string;
  /** Why the file could not be read. Its text is then unchanged. */
  error?: Note;
  classes: ClassReport[];
  saved: { tokens: number; lines: number };
  /** What was not done, and why. Places are in the original text. */
  notes: Note[];
}
