// A role's layer takes the named arguments and, beside them, the argument list for the consumer's parent.
import { recordOf } from "../class/record.ts";
import type { Class, ClassRecord } from "../class/record.ts";

/** Marks a class that ends the layers: `true` if it calls a parent, `false` if there is none. */
const END_OF_LAYERS: unique symbol = /* @__PURE__ */ Symbol.for("corinna.endOfLayers");

function ownMark(target: Class): unknown {
  return Object.getOwnPropertyDescriptor(target, END_OF_LAYERS)?.value;
}

/** What the layers of a consumer with no parent extend. */
export function emptyParent(): Class {
  return Object.defineProperty(class {}, END_OF_LAYERS, { value: false });
}

/** `parent`, or a subclass of it that can be called as a layer is. */
export function callableAsLayer(parent: Class): Class {
  const record = recordOf(parent);
  if (ownMark(parent) !== undefined || (record?.owner === parent && record.spec.role)) return parent;
  return Object.defineProperty(
    class extends (parent as new (...args: unknown[]) => object) {
      constructor(_args: unknown, parentArguments: unknown[]) {
        super(...parentArguments);
      }
    },
    END_OF_LAYERS,
    { value: true },
  );
}

/** The class that calls a record's parent: its own, or the top of its layers. */
export function classBelowParent({ parts }: ClassRecord): Class {
  const top = parts[0]!.owner;
  const next: Class = Object.getPrototypeOf(top);
  return ownMark(next) ? next : top;
}
