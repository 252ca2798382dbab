// One pass over the tokens that finds every Corinna construct and masks its head.
import * as errors from "../diagnostics/catalogue.ts";
import type { Report } from "../diagnostics/error.ts";
import { GiveUp } from "../diagnostics/reporter.ts";
import { headShapeAt, isNamelessList, readClassHead } from "./class-head.ts";
import type { HeadShape } from "./class-head.ts";
import type { Cursor } from "./cursor.ts";
import { readLocalField } from "./field.ts";
import { HeadMask } from "./mask.ts";
import type { Patch } from "./mask.ts";
import { INFIX_WORDS, afterDecorator, memberReaderAt } from "./members.ts";
import type { ClassSyntax, LocalFieldSyntax } from "./syntax.ts";
import type { Tokens } from "./tokens.ts";

export interface Heads {
  classes: ClassSyntax[];
  localFields: Map<number, LocalFieldSyntax>;
  patches: Patch[];
}

interface FoundClass {
  syntax: ClassSyntax;
  /** The index of the token that opens its body. */
  brace: number;
}

/** A file that is too large is refused at its first construct, before the others cost anything. */
export function findHeads(cursor: Cursor, isTooLarge: boolean): Heads {
  const { tokens, reporter, corinnaBodies } = cursor;
  const all: FoundClass[] = [];
  const enclosing: FoundClass[] = [];
  const heads: Heads = { classes: [], localFields: new Map(), patches: [] };
  const broken: Report[] = [];

  // A broken head is skipped, so that the others are still checked.
  const attempt = (read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!(error instanceof GiveUp) || isTooLarge) throw error;
      broken.push(...error.reports);
    }
  };

  const checkSize = (): void => {
    if (isTooLarge) reporter.giveUp(cursor.range, errors.fileTooLarge());
  };

  const readClass = (shape: HeadShape): void => {
    if (cursor.is("role") || shape.list !== undefined || shape.attributes < shape.body) checkSize();
    if (shape.list !== undefined) for (const open of [shape.list, shape.body]) claimFields(cursor, open);
    cursor.classBodies.add(shape.body);
    const { syntax, patches } = readClassHead(cursor, shape);
    const found = { syntax, brace: shape.body };
    all.push(found);
    enclosing.push(found);
    for (const patch of patches) heads.patches.push(patch);

    const close = tokens.partner(shape.body);
    let isDecorated = false;
    for (let index = shape.body + 1; index < close;) {
      cursor.index = index;
      const read = memberReaderAt(cursor, isDecorated);
      if (read) {
        checkSize();
        // The semicolon ends whatever stands before, however that was left.
        const mask = new HeadMask(tokens.start(index)).write(isDecorated ? " " : ";");
        attempt(() => syntax.members.push(read(cursor, mask)));
        cursor.claimed.add(index);
        for (const patch of mask.patches) heads.patches.push(patch);
      }
      isDecorated = tokens.is(index, "@");
      index = isDecorated ? afterDecorator(tokens, index) : Math.max(cursor.index, tokens.after(index));
    }
    if (patches.length > 0 || syntax.members.length > 0) corinnaBodies.add(shape.body);
  };

  const refuseNameless = (): void => {
    const open = cursor.index + 1;
    for (const group of [open, tokens.after(open)]) claimFields(cursor, group);
    reporter.giveUp(cursor.range, errors.namelessClassParameters());
  };

  const readStatement = (): void => {
    checkSize();
    const { start } = cursor.range;
    const mask = new HeadMask(start);
    heads.localFields.set(start, readLocalField(cursor, mask));
    heads.patches.push(...mask.patches);
    const owner = enclosing.findLast(({ syntax: { body } }) => body.start < start && start < body.end);
    if (owner) corinnaBodies.add(owner.brace);
  };

  for (let index = 0; index < tokens.count; index++) {
    if (tokens.kind(index) !== "word") continue;
    const isClass = tokens.is(index, "class") || tokens.is(index, "role");
    if (!(isClass || tokens.is(index, "field")) || cursor.claimed.has(index)) continue;
    while (enclosing.length > 0 && enclosing.at(-1)!.syntax.body.end <= tokens.start(index)) enclosing.pop();
    cursor.index = index;
    const shape = isClass ? headShapeAt(tokens, index) : undefined;
    if (shape) attempt(() => readClass(shape));
    else if (isNamelessList(cursor, index)) attempt(refuseNameless);
    else if (!isClass && isFieldStatement(tokens, index)) attempt(readStatement);
  }
  if (broken.length > 0) throw new GiveUp(broken);
  heads.classes = all.filter(({ brace }) => corinnaBodies.has(brace)).map(({ syntax }) => syntax);
  return heads;
}

/** So that none directly inside the brackets passes for a statement, even if the class's head is broken. */
function claimFields({ tokens, claimed }: Cursor, open: number): void {
  for (let index = open + 1; index < tokens.partner(open); index = tokens.after(index)) {
    if (tokens.is(index, "field")) claimed.add(index);
  }
}

function isFieldStatement(tokens: Tokens, index: number): boolean {
  const startsStatement = !tokens.continuesLine(index) || [..."{};:)"].some((text) => tokens.is(index - 1, text));
  if (!startsStatement || tokens.kind(index + 1) !== "word" || !tokens.continuesLine(index + 1)) return false;
  const isImport = tokens.is(index + 1, "from") && tokens.kind(index + 2) === "string";
  const isInfix = INFIX_WORDS.has(tokens.text(index + 1)) && ![..."=:,;"].some((sign) => tokens.is(index + 2, sign));
  return !isImport && !isInfix && !tokens.isPropertyName(index);
}
