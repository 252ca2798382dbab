import { partitionPoint } from "./range.ts";

export function isLineBreak(char: number): boolean {
  return char === 10 || char === 13 || char === 0x2028 || char === 0x2029;
}

/** Converts between offsets and lines, counting line breaks as JavaScript does. Everything is from 0. */
export class Lines {
  readonly text: string;
  readonly starts: number[] = [0];

  constructor(text: string) {
    this.text = text;
    const lineBreak = /\r\n?|[\n\u2028\u2029]/g;
    while (lineBreak.test(text)) this.starts.push(lineBreak.lastIndex);
  }

  lineAt(offset: number): number {
    return partitionPoint(this.starts, (start) => start <= offset) - 1;
  }

  positionAt(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    return { line, column: offset - this.starts[line]! };
  }

  /** The white space that starts the line of `offset`. */
  indentAt(offset: number): string {
    const indent = /[ \t]{0,256}/y;
    indent.lastIndex = this.starts[this.lineAt(offset)]!;
    return indent.exec(this.text)![0];
  }
}
