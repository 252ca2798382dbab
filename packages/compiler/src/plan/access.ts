// How a use of a field reaches it.
import type * as t from "@babel/types";
import { isWrittenDirectly } from "../analyze/model.ts";
import type { Field, FieldUse, FileModel } from "../analyze/model.ts";
import { delegatedWrites } from "../analyze/readonly.ts";
import { isPureWrite, isWrite, unwrap } from "../analyze/scope/usage.ts";
import type { Usage } from "../analyze/scope/usage.ts";
import type { Access } from "./plan.ts";

export function accessFor(field: Field, { spelling, node, usage, isMasked }: FieldUse): Access {
  if (spelling === "bare") return isMasked ? "accessor" : bareAccess(field, usage);
  if (isNative(field, usage)) return "native";
  // SWC lowers `a?.#method()` without its receiver, so an optional chain takes the accessor.
  const isPlainChain = node.type === "MemberExpression";
  if (isPlainChain && usage.kind === "read") return "read";
  const object = unwrap((node as t.MemberExpression).object);
  const isRepeatable = isPlainChain && (object.type === "ThisExpression" || object.type === "Identifier");
  const isWrittenOnce = usage.kind === "assign" && usage.operation.operator === "=";
  return (isRepeatable || isWrittenOnce) && canExpand(field, usage) ? "expand" : "accessor";
}

export function bareAccess(field: Field, usage: Usage): Access {
  if (isNative(field, usage)) return "native";
  return !isWrite(usage) ? "read" : canExpand(field, usage) ? "expand" : "accessor";
}

function isNative(field: Field, usage: Usage): boolean {
  const isReadDirectly = !field.isLazy && !field.isWeak;
  return (isPureWrite(usage) || isReadDirectly) && (!isWrite(usage) || isWrittenDirectly(field));
}

function canExpand(field: Field, usage: Usage): boolean {
  if (usage.kind !== "update") return usage.kind === "assign";
  return !usage.isValueUsed || (usage.operation.prefix && !isWrittenDirectly(field));
}

/**
 * The reads in a constructor that can take the parameter, as a person would write them, since the field never holds
 * anything else. The field must have another reader, or a linter would call it unused.
 */
export function usesOfArguments({ fieldUses }: FileModel): FieldUse[] {
  const items = fieldUses.filter(({ field }) => field.kind === "field" && field.syntax.item);
  const written = new Set(items.filter(({ usage }) => isWrite(usage)).map(({ field }) => field));
  const readLater = new Set(
    items.filter((use) => !use.isInConstruction && use.usage.kind !== "type").map(({ field }) => field),
  );
  return items.filter(({ field, usage, isInConstruction }) => {
    if (!isInConstruction || usage.kind === "type" || field.kind !== "field" || written.has(field)) return false;
    const isKept = !field.isPublic && isWrittenDirectly(field) && !field.owner.reassignsParameters;
    const isOnlyRead =
      field.accessors.every(({ kind }) => kind === "reader" || kind === "predicate") &&
      delegatedWrites(field).length === 0;
    return isKept && isOnlyRead && (readLater.has(field) || field.accessors.length > 0);
  });
}
