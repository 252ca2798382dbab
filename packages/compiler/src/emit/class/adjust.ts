// The last step of construction: triggers for passed arguments, then the ADJUST blocks.
import type { Field } from "../../analyze/model.ts";
import { at, block, call, js, object, quote } from "../code/code.ts";
import type { Code } from "../code/code.ts";
import { peek } from "../fields/lazy.ts";
import { fireTrigger } from "../fields/trigger.ts";
import { annotation, instanceParameter } from "../types/syntax.ts";
import { isStored } from "./claims.ts";
import type { ConstructorScope } from "./constructor-scope.ts";
import { hookName } from "./hooks.ts";

/**
 * The most derived constructor runs the step at once. Any other leaves the values that it needs in a private slot,
 * and the spec's `finish` takes them out when a subclass calls. An empty slot is why it cannot run twice.
 */
export function finishConstruction(scope: ConstructorScope): Code[] {
  const { owner, locals } = scope;
  const { adjusts, fields, syntax } = owner.model;
  const watched = fields.filter((field) => field.trigger && field.paramNames.length > 0);
  if (adjusts.length === 0 && watched.length === 0) {
    return [owner.isDerived && !syntax.isRole && js`if (${scope.isLast}) ${scope.record}.above.finish(this);`];
  }

  const declarations: Code[] = [];
  const kept = new Set<string>();
  const keep = (name: string, value: Code): string => {
    declarations.push(js`const ${name} = ${value};`);
    kept.add(name);
    return name;
  };
  const triggers = watched.map((field) => ({
    field,
    flag: keep(locals.variable(field.name.text, "passed"), wasPassed(scope, field)),
  }));
  const blocks = adjusts.map((hook) => {
    const values = scope.valuesFor(hook.signature);
    for (const { name } of hook.signature?.entries ?? []) kept.add(scope.variables.get(name.text)!);
    if (hook.signature?.rest) values.push(keep(locals.fresh("rest"), values.pop()));
    return { hook, values };
  });

  const steps = (instance: string, record: string): Code[] => [
    owner.isDerived && js`${record}.above.finish(${instance});`,
    ...triggers.map(({ field, flag }) => {
      const value = peek(owner, field, instance);
      return js`if (${flag}) ${fireTrigger(owner, field, instance, value, owner.file.undefined)}`;
    }),
    ...blocks.map(({ hook, values }) => at(hook.name, js`${call(`${instance}.${hookName(owner, hook)}`, ...values)};`)),
  ];

  const slot = owner.privateName(owner.model, "pending");
  const values = kept.size > 0 && object([...kept]);
  const instance = locals.fresh("instance");
  owner.hoisted.push(js`${slot}${annotation(owner, "any")};`);
  owner.spec.push(
    watched.length > 0 && "watches: true",
    js`finish: (${instanceParameter(owner, instance)}) => ${block([
      js`if (!${instance}.${slot}) return;`,
      values && js`const ${values} = ${instance}.${slot};`,
      js`${instance}.${slot} = ${owner.file.undefined};`,
      ...steps(instance, owner.record),
    ])}`,
  );

  const wait = js`this.${slot} = ${values || "true"};`;
  if (syntax.isRole) return [...declarations, wait];
  return [...declarations, js`if (${scope.isLast}) ${block(steps("this", scope.record))} else ${block([wait])}`];
}

function wasPassed({ owner, read, args }: ConstructorScope, field: Field): Code {
  const isDefault = call(owner.helper("isDefaulted"), args, quote(field.paramNames[0]!.text));
  return js`${isStored(owner, field, read)} && !${isDefault}`;
}
