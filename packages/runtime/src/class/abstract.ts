import { fail, nameOf } from "../errors.ts";
import type { Class } from "./record.ts";

export function refuseAbstract(target: Class): never {
  fail("abstract_class", `${nameOf(target)} is abstract. Construct a subclass.`);
}
