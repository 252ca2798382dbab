// It makes the same tests of each value, but stops at the first problem, keeps no path, and trusts its constructors.
const DAY =
  /^(?:[+-]\d\d)?(?:\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[+-](?:[01]\d|2[0-3]):?[0-5]\d)?)?$/;

function refuse(name) {
  throw new TypeError(`Wrong ${name}.`);
}

const isObject = (data) => typeof data === "object" && data !== null && !Array.isArray(data);

class Price {
  #cents;
  #currency;
  constructor(cents, currency) {
    this.#cents = cents;
    this.#currency = currency;
  }
  get cents() {
    return this.#cents;
  }
  get currency() {
    return this.#currency;
  }
  static from(data) {
    if (!isObject(data)) refuse("price");
    const { cents, currency = "EUR" } = data;
    if (typeof cents !== "number") refuse("cents");
    if (currency !== "EUR" && currency !== "USD") refuse("currency");
    return new Price(cents, currency);
  }
}

class Line {
  #sku;
  #quantity;
  #price;
  constructor(sku, quantity, price) {
    this.#sku = sku;
    this.#quantity = quantity;
    this.#price = price;
  }
  get sku() {
    return this.#sku;
  }
  get quantity() {
    return this.#quantity;
  }
  get price() {
    return this.#price;
  }
  static from(data) {
    if (!isObject(data)) refuse("line");
    const { sku, quantity, price } = data;
    if (typeof sku !== "string") refuse("sku");
    if (typeof quantity !== "number" || !(quantity > 0)) refuse("quantity");
    return new Line(sku, quantity, Price.from(price));
  }
}

class Order {
  #id;
  #placed;
  #lines;
  #note;
  constructor(id, placed, lines, note) {
    this.#id = id;
    this.#placed = placed;
    this.#lines = lines;
    this.#note = note;
  }
  get id() {
    return this.#id;
  }
  get placed() {
    return this.#placed;
  }
  get lines() {
    return this.#lines;
  }
  get note() {
    return this.#note;
  }
  static from(data) {
    if (!isObject(data)) refuse("order");
    const { id, placed, lines, note } = data;
    if (typeof id !== "string") refuse("id");
    const day = typeof placed === "string" && DAY.test(placed) ? new Date(placed) : placed;
    if (!(day instanceof Date) || Number.isNaN(day.getTime())) refuse("placed");
    if (!Array.isArray(lines)) refuse("lines");
    if (note !== undefined && typeof note !== "string") refuse("note");
    return new Order(
      id,
      day,
      lines.map((line) => Line.from(line)),
      note,
    );
  }
}

export const read = (data) => Order.from(data);
