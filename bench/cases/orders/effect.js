import * as Effect from "effect/Effect";
import * as Schema from "effect/Schema";

class Price extends Schema.Class("Price")({
  cents: Schema.Number,
  currency: Schema.Literals(["EUR", "USD"]).pipe(Schema.withDecodingDefault(Effect.succeed("EUR"))),
}) {}
class Line extends Schema.Class("Line")({
  sku: Schema.String,
  quantity: Schema.Number.check(Schema.isGreaterThan(0)),
  price: Price,
}) {}
class Order extends Schema.Class("Order")({
  id: Schema.String,
  placed: Schema.DateFromString,
  lines: Schema.Array(Line),
  note: Schema.optional(Schema.String),
}) {}

export const read = Schema.decodeUnknownSync(Order);
