// :abstract, :sealed, :data and :does, as the class's spec states them.
import { js, literalKey, object } from "../code/code.ts";
import { read } from "../fields/access.ts";
import { instanceParameter } from "../types/syntax.ts";
import type { ClassContext } from "./context.ts";

export function describeAttributes(owner: ClassContext): void {
  const { isAbstract, isSealed, isData, roles, fields, syntax } = owner.model;
  if (isAbstract) owner.spec.push("abstract: true");
  if (roles.length > 0 && !syntax.isRole) owner.features.add("rolesFeature");
  if (isSealed) {
    owner.spec.push("sealed: true");
    owner.features.add("sealedFeature");
  }
  if (isData) {
    const instance = owner.locals().fresh("instance");
    const values = fields.map((field) => {
      const [name] = field.paramNames;
      return name && js`${literalKey(name.text)}: ${read(owner, field, instance)}`;
    });
    const parameter = values.some(Boolean) && instanceParameter(owner, instance);
    owner.spec.push(js`data: (${parameter}) => (${object(values)})`);
    owner.features.add("dataFeature");
  }
}
