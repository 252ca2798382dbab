import { type } from "arktype";

const Price = type({ cents: "number", currency: "'EUR' | 'USD' = 'EUR'" });
const Line = type({ sku: "string", quantity: "number > 0", price: Price });
const Order = type({ id: "string", placed: "string.date.iso.parse", lines: Line.array(), "note?": "string" });

export const read = (data) => Order.assert(data);
