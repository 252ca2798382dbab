// Reads a file that someone is still typing. Each fault is mended on its own line, so that the rest means what it did.
import type { Report } from "../diagnostics/error.ts";
import { GiveUp, Reporter } from "../diagnostics/reporter.ts";
import type { CompileOptions } from "../options.ts";
import { mayHaveCorinnaSyntax } from "../parse/candidates.ts";
import { Cursor } from "../parse/cursor.ts";
import { dialectOf } from "../parse/dialect.ts";
import { readFile } from "../parse/index.ts";
import { Recovery } from "../parse/recovery.ts";
import { scan } from "../parse/scanner.ts";
import type { FileSyntax } from "../parse/syntax.ts";
import { mendBracket } from "./brackets.ts";
import { waysToFinishHeritage } from "./class-head.ts";
import { Draft } from "./draft.ts";
import { Layout } from "./layout.ts";
import { waysToFinish, waysToLeaveOut } from "./lines.ts";
import { finishMembers } from "./members.ts";

const MOST_ATTEMPTS = 100;
/** In characters. A large file gets fewer attempts, so that no key takes long. */
const MOST_REREAD = 3_000_000;

interface Attempt {
  draft: Draft;
  cursor: Cursor;
  syntax?: FileSyntax;
  /** What stopped the parser. */
  failures: Report[];
}

export interface DraftReading {
  draft: Draft;
  /** By the offsets of the draft, as is `syntax`. */
  reporter: Reporter;
  syntax?: FileSyntax;
  /** Some fault could not be mended, so there is no `syntax` and `reporter` is empty. */
  isBroken: boolean;
}

export function readDraft(source: string, options: CompileOptions): DraftReading {
  const untouched = { draft: new Draft(source), reporter: new Reporter(source), isBroken: false };
  if (!mayHaveCorinnaSyntax(source)) return untouched;
  const mender = new Mender(source, options);
  const first = mender.attempt(untouched.draft);
  let current = first;
  // An open bracket can hide all of our syntax, so even a file that seems to have none gets a look.
  for (let next; !current.syntax && (next = mender.mend(current));) current = next;

  const finished = current.syntax && finishMembers(current.draft, current.syntax, options);
  const whole = finished && finished !== current.draft ? mender.attempt(finished) : undefined;
  if (whole?.syntax) current = whole;

  const { draft, cursor, syntax, failures } = current;
  if (failures.length > 0) return { draft, reporter: new Reporter(draft.text), isBroken: true };
  if (syntax) return { draft, reporter: cursor.reporter, syntax, isBroken: false };
  // Either the file never had our syntax, or its only piece was the part that had to go.
  return { ...untouched, isBroken: first.failures.length > 0 };
}

class Mender {
  readonly #options: CompileOptions;
  #attemptsLeft: number;

  constructor(source: string, options: CompileOptions) {
    this.#options = options;
    this.#attemptsLeft = Math.min(MOST_ATTEMPTS, MOST_REREAD / source.length);
  }

  attempt(draft: Draft): Attempt {
    this.#attemptsLeft--;
    return parseOnce(draft, this.#options);
  }

  /** An attempt with one fault less, if any can be found. */
  mend(broken: Attempt): Attempt | undefined {
    const [failure] = broken.failures;
    if (this.#attemptsLeft <= 0 || failure?.code === "too_large") return undefined;
    const closed = mendBracket(broken.draft, new Layout(broken.cursor.tokens));
    if (closed || !failure) return closed && this.attempt(closed);

    for (const next of this.#tryAll(waysToFinishHeritage, broken)) if (isPast(broken, next)) return next;
    let halfway: Attempt | undefined;
    for (const next of this.#tryAll(waysToFinish, broken)) {
      if (isPast(broken, next)) return next;
      if (placeOf(next) > placeOf(broken)) halfway ??= next;
    }
    // A line may lack two things, as `if ()` lacks its test and its body.
    for (const next of halfway ? this.#tryAll(waysToFinish, halfway) : []) if (isPast(halfway!, next)) return next;
    for (const next of this.#tryAll(waysToLeaveOut, broken)) if (isPast(broken, next)) return next;
    return undefined;
  }

  *#tryAll(ways: typeof waysToFinish, { draft, cursor, failures }: Attempt): Generator<Attempt> {
    for (const guess of ways(failures[0]!, draft, cursor)) {
      if (this.#attemptsLeft <= 0) return;
      yield this.attempt(guess);
    }
  }
}

function parseOnce(draft: Draft, options: CompileOptions): Attempt {
  const dialect = dialectOf(draft.text, options);
  const cursor = new Cursor(scan(draft.text, dialect.jsx), dialect, new Reporter(draft.text));
  try {
    return { draft, cursor, syntax: readFile(cursor, new Recovery(draft.text), options, "unfinished"), failures: [] };
  } catch (error) {
    if (!(error instanceof GiveUp)) throw error;
    return { draft, cursor, failures: error.reports };
  }
}

/** Where in the user's text the parser stopped. */
function placeOf({ draft, failures }: Attempt): number {
  return draft.sourceOffset(failures[0]!.start);
}

/** Whether nothing stops the parser any more on the line where it failed, or on the lines of code beside that. */
function isPast(broken: Attempt, next: Attempt): boolean {
  const [above, line] = linesAround(broken, broken.failures[0]!);
  return next.failures.every((failure) => {
    const [nextAbove, nextLine] = linesAround(next, failure);
    return nextLine < above || nextAbove > line;
  });
}

/** The line of code above a failure's, and its own. */
function linesAround({ cursor: { tokens, reporter } }: Attempt, { start }: Report): [above: number, own: number] {
  const first = tokens.firstOnLine(tokens.indexAt(start));
  return [reporter.lines.lineAt(first > 0 ? tokens.start(first - 1) : 0), reporter.lines.lineAt(start)];
}
