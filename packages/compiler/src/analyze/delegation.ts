import * as errors from "../diagnostics/catalogue.ts";
import { likelyMeant } from "../diagnostics/spelling.ts";
import type { FieldSyntax } from "../parse/syntax.ts";
import type { ValidAttributes } from "./attributes.ts";
import type { AnalysisContext } from "./context.ts";
import { keyNamed, keyOf } from "./methods.ts";
import type { DelegatedMember, Field } from "./model.ts";

export function analyzeDelegation(
  syntax: FieldSyntax,
  attributes: ValidAttributes,
  { file, handlers, reporter }: AnalysisContext,
): Pick<Field, "via" | "delegated"> {
  const via = attributes.get("via");
  const kind = via?.names[0]!.text;
  const lists = attributes.all("handles", "chains");
  if (via && !handlers.kinds.includes(kind!)) {
    const meant = likelyMeant(kind!, handlers.kinds);
    reporter.report(via, errors.withFix(errors.unknownKind(kind!, meant, handlers.kinds), via.names[0]!, meant));
  } else if (via && lists.length === 0 && attributes.areAllValid) {
    reporter.report(via, errors.attributeNeeds('":via"', '":handles(...)" or ":chains(...)" to name the methods'));
  }

  const delegated = lists.flatMap((list) =>
    list.delegations.map((delegation): DelegatedMember => {
      const { local, remote, isSetter, curried } = delegation;
      const operation = kind === undefined || remote.computed ? undefined : handlers.find(kind, remote.text);
      const returnsThis = list.name.text === "chains";
      const subject = `"${remote.text}"`;
      if (isSetter && returnsThis) {
        const fix = 'A setter returns nothing; move it to ":handles".';
        reporter.report(delegation, errors.attributesExclude('"set"', '":chains"', fix));
      } else if (isSetter && operation && !curried) {
        const need = `parentheses to call the operation with the value, as in "set name: ${remote.text}()"`;
        reporter.report(delegation, errors.attributeNeeds("This setter", need));
      } else if (operation?.defaults.length && syntax.signature) {
        const fix = "It evaluates the initializer again, when the arguments are gone.";
        reporter.report(delegation, errors.attributesExclude(subject, "a signature", fix));
      } else if (operation?.defaults.length && !syntax.initializer && !syntax.isOptional) {
        reporter.report(delegation, errors.attributeNeeds(subject, "an initializer to evaluate again. Add one"));
      }
      const key = local.computed
        ? keyOf({ key: local.computed, computed: true }, file.source)
        : keyNamed("public", local, local.text);
      return { syntax: delegation, key, returnsThis, operation };
    }),
  );
  return { via: kind, delegated };
}
