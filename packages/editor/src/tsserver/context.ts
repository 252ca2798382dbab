import type { Range } from "@corinna/compiler";
import type { ts, TypeScript } from "@corinna/host/checker/typescript";
import type { Announcement } from "./new-name.ts";
import type { FileFinder } from "./plugin.ts";

export interface Context {
  ts: TypeScript;
  /** Its offsets are those of the views. */
  inner: ts.LanguageService;
  /** Its offsets are those of the sources. */
  volar: ts.LanguageService;
  fileOf: FileFinder;
  /** The rename that the editor has said it is about to ask for. */
  announcement(): Announcement | undefined;
}

export type Feature = Partial<ts.LanguageService>;

export function toRange({ start, length }: ts.TextSpan): Range {
  return { start, end: start + length };
}

export function toSpan({ start, end }: Range): ts.TextSpan {
  return { start, length: end - start };
}

export function insertion(start: number, newText: string): ts.TextChange {
  return { span: { start, length: 0 }, newText };
}

export function touches({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function uniqueBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const seen = new Set<string>();
  return items.filter((item) => !seen.has(keyOf(item)) && seen.add(keyOf(item)));
}

export function checkerOf({ inner }: Context): ts.TypeChecker {
  return inner.getProgram()!.getTypeChecker();
}

/** The innermost node at an offset of a view. */
export function nodeAt({ inner }: Context, fileName: string, offset: number): ts.Node | undefined {
  let node: ts.Node | undefined = inner.getProgram()?.getSourceFile(fileName);
  for (;;) {
    const child = node?.forEachChild((each) => (each.getStart() <= offset && offset < each.end ? each : undefined));
    if (!child) return node;
    node = child;
  }
}
