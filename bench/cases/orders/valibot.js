import * as v from "valibot";

const Price = v.object({ cents: v.number(), currency: v.optional(v.picklist(["EUR", "USD"]), "EUR") });
const Line = v.object({ sku: v.string(), quantity: v.pipe(v.number(), v.gtValue(0)), price: Price });
const placed = v.pipe(v.string(), v.isoTimestamp(), v.toDate());
const Order = v.object({ id: v.string(), placed, lines: v.array(Line), note: v.optional(v.string()) });

export const read = (data) => v.parse(Order, data);
