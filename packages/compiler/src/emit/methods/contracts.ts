// What the runtime checks when the class is defined: overrides, requirements and trust.
import type { Method } from "../../analyze/model.ts";
import type { ClassContext } from "../class/context.ts";
import { js, list, tallArray } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { memberName } from "./keys.ts";

export function describeContracts(owner: ClassContext): void {
  const { methods, fields, trusts } = owner.model;
  const nameOf = ({ key, syntax }: Method): Code => memberName(owner, key, syntax.isCommon);
  const describe = (property: string, members: Code[], feature: "contractsFeature" | "trustFeature"): void => {
    if (members.length === 0) return;
    owner.spec.push(js`${property}: ${tallArray(members)}`);
    owner.features.add(feature);
  };

  describe("requires", methods.filter(({ form }) => form === "abstract").map(nameOf), "contractsFeature");
  describe("overrides", methods.filter(({ overrides }) => overrides).map(nameOf), "contractsFeature");

  const offeredMethods = methods.filter(isNewlyTrusted).map(nameOf);
  const offeredFields = fields.flatMap(({ accessors, isCommon }) => {
    const trusted = accessors.find(({ key }) => key.kind === "trusted");
    return trusted ? [memberName(owner, trusted.key, isCommon)] : [];
  });
  describe("offers", [...offeredMethods, ...offeredFields], "trustFeature");
  describe(
    "trusts",
    trusts.length > 0 ? [list(trusts.map(({ text }) => owner.file.trustedKey(text)))] : [],
    "trustFeature",
  );
}

function isNewlyTrusted(method: Method): boolean {
  const { key, form, variants } = method;
  if (key.kind !== "trusted") return false;
  if (form === "variant") return variants![0] === method && !variants!.some(({ overrides }) => overrides);
  return form === "plain" && !method.overrides;
}
