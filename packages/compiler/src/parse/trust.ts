import type { Cursor } from "./cursor.ts";
import { receiveDecorators } from "./field.ts";
import type { HeadMask } from "./mask.ts";
import type { TrustSyntax } from "./syntax.ts";

const EXAMPLE = "trust #token, #parts;";

/** Masked as private properties, so that the parser accepts `this.#token`. */
export function readTrust(cursor: Cursor, mask: HeadMask): TrustSyntax {
  const trust: TrustSyntax = { kind: "trust", ...cursor.range, decorators: [], names: [] };
  cursor.index++;
  do {
    const name = cursor.eatName("private") ?? cursor.fail('a name with "#"', EXAMPLE);
    const isFirst = trust.names.push(name) === 1;
    mask.expectKey((node) => isFirst && receiveDecorators(trust, node)).write(`#${name.text};`);
  } while (cursor.eat(","));
  if (!cursor.isAtMemberEnd) cursor.fail("a comma or the end", EXAMPLE);
  cursor.eat(";");
  trust.end = cursor.previousEnd;
  mask.finish(trust.end);
  return trust;
}
