import { is } from "./expect.ts";
import { Point } from "./fields.cor";
import Anonymous from "./inheritance.cor";
import { Raven } from "./roles.cor";

class Positional extends Point {
  constructor(x: number) {
    super({ x });
  }
}
class Crow extends Raven {
  override same() {
    return true;
  }
}

is<number>()(new Positional(1).x);
is<string>()(new Crow({ name: "a" }).name);
is<number>()(new Anonymous({ only: 1 }).only);

export function refused() {
  new Point({ x: "1" }); // TS2322 x
  new Crow({}); // TS2741 {
}
