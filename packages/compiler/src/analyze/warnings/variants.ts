import type { MethodSyntax, Signature } from "../../parse/syntax.ts";
import { arityOf } from "../arity.ts";
import type { Arity } from "../arity.ts";
import { labelOf } from "../methods.ts";
import type { ClassModel } from "../model.ts";

interface Unreachable {
  variant: MethodSyntax;
  label: string;
  beatenBy: MethodSyntax;
}

/** The variants of `multi` methods that an earlier one with no `:when` always beats. */
export function unreachableVariants({ methods }: ClassModel): Unreachable[] {
  const found: Unreachable[] = [];
  for (const first of methods) {
    if (first.variants?.[0] !== first) continue;
    const untested: MethodSyntax[] = [];
    for (const { syntax, key, when } of first.variants) {
      const beatenBy = untested.find((earlier) => fitsEveryCall(earlier, syntax));
      if (beatenBy) found.push({ variant: syntax, label: labelOf(key), beatenBy });
      else if (!when) untested.push(syntax);
    }
  }
  return found;
}

function fitsEveryCall(earlier: MethodSyntax, later: MethodSyntax): boolean {
  const [wide, narrow] = [callArity(earlier), callArity(later)];
  if (wide.required > narrow.required || wide.declared < narrow.declared) return false;
  // A shorter call never reaches the place of the named arguments.
  if (!earlier.signature || narrow.declared < wide.declared) return true;
  return !!later.signature && takesEveryObject(earlier.signature, later.signature);
}

/** The named arguments are one more, after the others. */
function callArity({ node, signature }: MethodSyntax): Arity {
  const { required, declared } = arityOf(node.params);
  if (!signature) return { required, declared };
  return { required: requiredNames(signature).length > 0 ? declared + 1 : required, declared: declared + 1 };
}

function takesEveryObject(earlier: Signature, later: Signature): boolean {
  const sureNames = requiredNames(later);
  if (!requiredNames(earlier).every((name) => sureNames.includes(name))) return false;
  const isTaken = (text: string): boolean => earlier.entries.some(({ name }) => name.text === text);
  return !!earlier.rest || (!later.rest && later.entries.every(({ name }) => isTaken(name.text)));
}

function requiredNames({ entries }: Signature): string[] {
  return entries.filter(({ isOptional, value }) => !isOptional && !value).map(({ name }) => name.text);
}
