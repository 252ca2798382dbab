// A small project for the editor's tests. A comment in capitals marks a place where a test types.
export const SHOP = {
  "util.ts":
    "export function slugify(text: string) { return text; }\nexport function log(...items: unknown[]) { return items; }\n",
  "priced.cor": `/** Has a price. */
export role Priced {
  field tax: number :param :reader = 0;
  method price(): number;
  beats(other: Priced) { return this.price() + tax < other.price(); }
}
`,
  "item.ts": `import { Priced } from "./priced.cor";
import { log } from "./util";

/** A thing on sale. */
export class Item :does(Priced) {
  /** On the label. */
  field title: string :param :reader;
  //BETWEEN
  field cents: number :param :reader :writer = 1;
  field note?: string :param :predicate :clearer;
  field tags :handles(tag: add, has, get size) = new Set<string>();
  field slug: string :lazy :reader = title.toLowerCase();
  field code: string :param :where((s) => s.length > 0) = "0";
  field sold :via(Counter) :handles(sell: inc) = 0;
  common made :reader = 0;
  //MEMBER

  ADJUST (:loud = false) {
    if (loud) title = title.toUpperCase();
    log(made++);
  }

  price() {
    //BODY
    return cents + slug.length + code.length;
  }

  plain(other: Item) { return { cents, note, same: code === other.#code }; }
  //LAST
}
//END
`,
  "gift.cor": `import { Item } from "./item";
import { log } from "./util";
export class Gift extends Item {
  field giver: string :param :reader;
  default cents = 300;
  method price() :before { log(giver); }
  //CHILD
}
`,
  "main.ts": `import { Gift } from "./gift.cor";
import { Item } from "./item";
import { log } from "./util";
const item = new Item({ title: "A", cents: 2, note: "n", tax: 1, loud: true });
const gift = new Gift({ title: "B", giver: "C", cents: 3 });
item.price();
item.tag("x").clearNote();
log(item.title, item.hasNote, item.tax, item.slug, item.has("x"), gift.giver, item.plain(item).cents, Item.made);
//MAIN
`,
  "packages.d.ts": 'declare module "aaa" { export const alpha: 1; }\ndeclare module "zzz" { export const omega: 1; }\n',
  "scratch.cor": "export {};\n",
  "plain.ts": "export {};\n",
};

export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  module: "preserve",
  target: "es2022",
  lib: ["es2022", "esnext.disposable"],
  types: [],
};

/** What gives a generated name away. */
export const GENERATED = /~|(?<![\w$])#?_[a-zA-Z]|#pending|#class|#read|corinna\/(?:runtime|dist)/;

/** The file with a slot, and its text once that is typed over. FILE and PLAIN are whole files. */
export function typedAt(slot, text) {
  const whole = { FILE: "scratch.cor", PLAIN: "plain.ts" }[slot];
  const name = whole ?? Object.keys(SHOP).find((each) => SHOP[each].includes(`//${slot}\n`));
  return [name, whole ? text : SHOP[name].replace(`//${slot}\n`, () => `${text}\n`)];
}
