// This file has no Corinna syntax, only text that looks like it: field total :param = 0;
import { Badge } from "./badge.tsx";
import { Book } from "./book.ts";
import { Cart } from "./cart.js";
import { Item, Kind } from "./item.cor";
import { Labelled } from "./labelled.cor";
import { Receipt } from "./receipt.corx";
import { Row } from "./row.jsx";

export function report() {
  const book = new Book({ name: "Emma", author: "Austen", price: 12 });
  const cart = new Cart({ owner: "Ada" }).add(book).add(new Item({ name: "Tea", price: 3, kind: Kind.Food }));
  return [
    new Receipt({ cart }).render(),
    new Badge({ count: cart.size }).render(),
    `${Item.made} made, labelled: ${book instanceof Labelled}`,
    refusal(() => new Book({ name: "Emma", price: 1, auther: "Austen" })),
  ].join("\n");
}

function refusal(construct) {
  try {
    construct();
  } catch (error) {
    return error.code;
  }
}

const failures = {
  item: () => new Item({ name: "Debt", price: -1 }),
  book: () => new Book({ name: "Beowulf", price: 1, author: "" }),
  row: () => new Row({ item: null }),
};

/** Makes one of the ADJUST blocks throw. */
export function fail(name) {
  failures[name]();
}
