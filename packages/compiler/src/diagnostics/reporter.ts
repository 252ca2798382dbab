import { Lines } from "../text/lines.ts";
import type { Range } from "../text/range.ts";
import type { Problem } from "./catalogue.ts";
import type { Report } from "./error.ts";
import type { WarningCode } from "./warnings.ts";

/** Thrown once a problem is reported that leaves nothing sensible to go on with. */
export class GiveUp extends Error {
  /** The problems that stopped the work. */
  readonly reports: Report[];

  constructor(reports: Report[] = []) {
    super();
    this.reports = reports;
  }
}

/** Collects one file's problems, so that a single run shows them all. */
export class Reporter {
  readonly reports: Report[] = [];
  readonly warnings: Report<WarningCode>[] = [];
  readonly #source: string;
  #lines: Lines | undefined;

  constructor(source: string) {
    this.#source = source;
  }

  report({ start, end }: Range, problem: Problem): void {
    this.reports.push({ ...problem, start, end });
  }

  giveUp(range: Range, problem: Problem): never {
    this.report(range, problem);
    throw new GiveUp(this.reports.slice(-1));
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.#source));
  }

  /** The line of another place that a message points to, from 1. */
  lineOf(range: Range): number {
    return this.lines.lineAt(range.start) + 1;
  }
}

/** The result of some phases, or `undefined` if one gave up. Its reporter then has the reason. */
export function unlessGivenUp<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof GiveUp)) throw error;
    return undefined;
  }
}
