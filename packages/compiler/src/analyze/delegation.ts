import { nearest } from "@corinna/runtime/nearest";
import * as errors from "../diagnostics/catalogue.ts";
import type { FieldSyntax } from "../parse/syntax.ts";
import type { ValidAttributes } from "./attributes.ts";
import type { AnalysisContext } from "./context.ts";
import type { DelegatedMember, Field } from "./model.ts";

export function analyzeDelegation(
  syntax: FieldSyntax,
  attributes: ValidAttributes,
  { handlers, reporter }: AnalysisContext,
): Pick<Field, "via" | "delegated"> {
  const via = attributes.get("via");
  const kind = via?.names[0]!.text;
  const lists = attributes.all("handles", "chains");
  if (via && !handlers.kinds.includes(kind!)) {
    reporter.report(via, errors.unknownKind(kind!, nearest(kind!, handlers.kinds)[0]!));
  } else if (via && lists.length === 0 && attributes.areAllValid) {
    reporter.report(via, errors.attributeNeeds('":via"', '":handles(...)" or ":chains(...)" to name the methods'));
  }

  const delegated = lists.flatMap((list) =>
    list.delegations.map((delegation): DelegatedMember => {
      const operation = kind === undefined ? undefined : handlers.find(kind, delegation.remote.text);
      const subject = `"${delegation.remote.text}"`;
      if (operation?.defaults.length && syntax.signature) {
        const fix = "It evaluates the initializer again, when the arguments are gone.";
        reporter.report(delegation, errors.attributesExclude(subject, "a signature", fix));
      } else if (operation?.defaults.length && !syntax.initializer && !syntax.isOptional) {
        reporter.report(delegation, errors.attributeNeeds(subject, "an initializer to evaluate again. Add one"));
      }
      return { syntax: delegation, returnsThis: list.name.text === "chains", operation };
    }),
  );
  return { via: kind, delegated };
}
