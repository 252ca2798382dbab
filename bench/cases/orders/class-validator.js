// oxlint-disable-next-line import/no-unassigned-import -- class-transformer needs what it adds to Reflect
import "reflect-metadata";
import { Type, plainToInstance } from "class-transformer";
import {
  IsArray,
  IsDate,
  IsIn,
  IsNumber,
  IsObject,
  IsOptional,
  IsPositive,
  IsString,
  ValidateNested,
  validateSync,
} from "class-validator";

/** Applies decorators as compiled TypeScript does. */
function decorate({ prototype }, properties) {
  for (const [key, decorators] of Object.entries(properties)) for (const each of decorators) each(prototype, key);
}

class Price {
  cents;
  currency = "EUR";
}
class Line {
  sku;
  quantity;
  price;
}
class Order {
  id;
  placed;
  lines;
  note;
}
decorate(Price, { cents: [IsNumber()], currency: [IsIn(["EUR", "USD"])] });
decorate(Line, {
  sku: [IsString()],
  quantity: [IsPositive()],
  price: [Type(() => Price), IsObject(), ValidateNested()],
});
decorate(Order, {
  id: [IsString()],
  placed: [Type(() => Date), IsDate()],
  lines: [Type(() => Line), IsArray(), ValidateNested()],
  note: [IsOptional(), IsString()],
});

export function read(data) {
  const order = plainToInstance(Order, data);
  if (validateSync(order).length > 0) throw new TypeError("Wrong order.");
  return order;
}
