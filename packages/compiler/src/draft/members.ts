// A head that parses may still lack its end, and then the view would leave out the types and defaults being typed in it.
import { analyzeClass } from "../analyze/classes.ts";
import { Reporter, unlessGivenUp } from "../diagnostics/reporter.ts";
import { Handlers } from "../handlers/handlers.ts";
import type { Options } from "../options.ts";
import type { FileSyntax, MemberSyntax } from "../parse/syntax.ts";
import { contains } from "../text/range.ts";
import type { Draft } from "./draft.ts";
import { anyValue } from "./lines.ts";

/** `method m(a: T)` gains a body and `field x (:a)` a value, if they are errors as they stand. */
export function finishMembers(draft: Draft, file: FileSyntax, options: Options): Draft {
  const endingOf = (member: MemberSyntax): string | undefined => {
    if (member.kind === "method" && member.parameters && !member.body) return " { throw 0; }";
    if (member.kind === "field" && member.signature && !member.initializer) return ` = ${anyValue(file.dialect)}`;
    return undefined;
  };
  const reporter = new Reporter(file.source);
  const classes = file.classes.filter(({ members }) => members.some(endingOf));
  for (const syntax of classes) {
    unlessGivenUp(() => analyzeClass(syntax, { file, options, handlers: new Handlers(options.handlers), reporter }));
  }

  const lastFirst = classes.flatMap(({ members }) => members).sort((a, b) => b.end - a.end);
  return lastFirst.reduce((finished, member) => {
    const ending = endingOf(member);
    const cause = ending && reporter.reports.find((report) => contains(member, report));
    const end = file.source[member.end - 1] === ";" ? member.end - 1 : member.end;
    return cause ? finished.insert(end, ending, cause) : finished;
  }, draft);
}
