import * as z from "zod";

const Price = z.object({ cents: z.number(), currency: z.enum(["EUR", "USD"]).default("EUR") });
const Line = z.object({ sku: z.string(), quantity: z.number().positive(), price: Price });
const placed = z.iso.datetime().transform((text) => new Date(text));
const Order = z.object({ id: z.string(), placed, lines: z.array(Line), note: z.string().optional() });

export const read = (data) => Order.parse(data);
