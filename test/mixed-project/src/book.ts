import { Item } from "./item.cor";

type Author = string;

export class Book extends Item {
  field author: Author :param;
  default currency = "£";

  ADJUST {
    if (author === "") throw new RangeError("A book needs an author");
  }

  describe(): string {
    return `${super.describe()} by ${author}`;
  }
}
