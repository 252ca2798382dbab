import type { Diagnostic, Range, TypeView, Warning } from "@corinna/compiler";
import { CODE_NUMBERS } from "../code-numbers.ts";

/** An error or warning of Corinna's own, in the form that TypeScript's have. */
export interface Finding extends Range {
  code: number;
  message: string;
  isWarning: boolean;
  fix?: Range & { text: string };
}

export function findingsOf({ diagnostics, warnings }: TypeView): Finding[] {
  return [...diagnostics.map((each) => toFinding(each, false)), ...warnings.map((each) => toFinding(each, true))];
}

/** A fault of the whole file, such as a wrong option. */
export function findingFor({ message }: Error): Finding {
  return { code: CODE_NUMBERS.invalid_option, message, start: 0, end: 0, isWarning: false };
}

function toFinding({ code, message, start, end, fix }: Diagnostic | Warning, isWarning: boolean): Finding {
  return { code: CODE_NUMBERS[code], message: `${message} [${code}]`, start, end, isWarning, fix };
}
